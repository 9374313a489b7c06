apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: cutstock-worker
spec:
  scaleTargetRef:
    name: cutstock-worker
  # Never none: a checkout cannot wait for a JVM to start.
  minReplicaCount: 2
  maxReplicaCount: 6
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleUp:
          # Long enough that a burst which the running workers clear starts no pod.
          stabilizationWindowSeconds: 20
        scaleDown:
          # Longer than the longest job.
          stabilizationWindowSeconds: 300
          policies:
            - type: Pods
              value: 1
              periodSeconds: 60
  triggers:
    # Jobs with no plan yet. First, because the kafka-tls-sasl component patches it by position.
    - type: kafka
      authenticationRef:
        name: rollquote
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: cutstock-worker
        topic: cutstock-jobs
        offsetResetPolicy: earliest
        # Offsets are committed once a second, so a worker that keeps up shows up to a second's jobs as lag.
        lagThreshold: "100"
        # Kafka 4 refuses the oldest protocol versions.
        version: 2.8.0
    # Jobs waiting for a slot, and those in one: by the waiting alone, workers that just suffice would be scaled in.
    - type: postgresql
      authenticationRef:
        name: rollquote
      metadata:
        query: select count(*) from quote where status = 'solving' and topic = 'cutstock-jobs'
        # ROLLQUOTE_WORKER_SLOTS
        targetQueryValue: "2"
