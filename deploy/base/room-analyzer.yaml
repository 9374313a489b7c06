apiVersion: apps/v1
kind: Deployment
metadata:
  name: room-analyzer
spec:
  replicas: 2
  selector:
    matchLabels:
      app.kubernetes.io/name: room-analyzer
  template:
    metadata:
      labels:
        app.kubernetes.io/name: room-analyzer
    spec:
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: room-analyzer
      containers:
        - name: main
          image: rollquote/room-analyzer
          resources:
            requests:
              cpu: 500m
              memory: 640Mi
            limits:
              memory: 640Mi
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: room-analyzer
spec:
  maxUnavailable: 1
  # While PostgreSQL is away no pod is ready, which must not block a node's drain.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: room-analyzer
