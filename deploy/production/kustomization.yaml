# Managed Kafka and PostgreSQL, with scaling and monitoring. See docs/deploying.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

namespace: rollquote

resources:
  - ../base

components:
  - ../components/keda
  - ../components/monitoring
  - ../components/kafka-tls-sasl
  - ../components/postgres-tls

# Give each a newName: where you pushed it.
images:
  - name: rollquote/quote-gateway
    newTag: 0.1.0
  - name: rollquote/room-analyzer
    newTag: 0.1.0
  - name: rollquote/cutstock-worker
    newTag: 0.1.0
  - name: rollquote/packing-worker
    newTag: 0.1.0

configMapGenerator:
  - name: rollquote-settings
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example:9096
      - DATABASE_ADDRESS=postgres.example:5432/rollquote
      # The Ingress in front of the gateway.
      - ROLLQUOTE_PROXY_HOPS=1
