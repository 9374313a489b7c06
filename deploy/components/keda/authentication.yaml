apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: rollquote
spec:
  secretTargetRef:
    - parameter: connection
      name: rollquote-keda
      key: connection
