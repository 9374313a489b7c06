# Nothing may call a pod of Rollquote, unless another policy allows it. The services never call each other.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: rollquote-closed
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/part-of: rollquote
  policyTypes: [Ingress]
---
# The gateway checks its callers' keys itself.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: quote-gateway
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: quote-gateway
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: http
