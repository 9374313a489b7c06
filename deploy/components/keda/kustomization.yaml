# Scales the workers. Needs KEDA in the cluster.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

resources:
  - authentication.yaml
  - cutstock-worker.yaml
  - packing-worker.yaml
