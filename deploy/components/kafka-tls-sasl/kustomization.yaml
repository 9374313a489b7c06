# Kafka over TLS, with SCRAM. List it after the keda component, whose scalers it also patches.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

patches:
  - path: clients.yaml
    target:
      kind: Deployment|Job
  - target:
      kind: ScaledObject
    patch: |
      - {op: add, path: /spec/triggers/0/metadata/tls, value: enable}
      - {op: add, path: /spec/triggers/0/metadata/sasl, value: scram_sha512}
  - target:
      kind: TriggerAuthentication
    patch: |
      - {op: add, path: /spec/secretTargetRef/-, value: {parameter: username, name: rollquote-kafka, key: username}}
      - {op: add, path: /spec/secretTargetRef/-, value: {parameter: password, name: rollquote-kafka, key: password}}
      - {op: add, path: /spec/secretTargetRef/-, value: {parameter: ca, name: rollquote-kafka, key: ca.crt}}
