apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

labels:
  - pairs:
      app.kubernetes.io/part-of: rollquote
    includeSelectors: true

resources:
  - quote-gateway.yaml
  - room-analyzer.yaml
  - cutstock-worker.yaml
  - packing-worker.yaml
  - topics.yaml
  - network-policy.yaml

patches:
  - path: every-pod.yaml
    target:
      kind: Deployment|Job
  - path: every-service.yaml
    target:
      kind: Deployment

configMapGenerator:
  - name: rollquote-settings
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9092
      - DATABASE_ADDRESS=postgres:5432/rollquote
      - TOPIC_REPLICAS=3
      - ROLLQUOTE_WORKER_SLOTS=2
  - name: rollquote-topics
    files:
      - create-topics.sh
