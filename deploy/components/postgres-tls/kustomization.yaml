# PostgreSQL over TLS, with the server's certificate and name checked.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

patches:
  - path: clients.yaml
    target:
      kind: Deployment
