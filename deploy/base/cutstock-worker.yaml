apiVersion: apps/v1
kind: Deployment
metadata:
  name: cutstock-worker
spec:
  # No replicas, so that applying this never undoes what KEDA or `kubectl scale` chose.
  selector:
    matchLabels:
      app.kubernetes.io/name: cutstock-worker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: cutstock-worker
    spec:
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: cutstock-worker
      containers:
        - name: main
          image: rollquote/cutstock-worker
          resources:
            requests:
              cpu: "2"
              memory: 1280Mi
            limits:
              memory: 1280Mi
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: cutstock-worker
spec:
  maxUnavailable: 1
  # While PostgreSQL is away no pod is ready, which must not block a node's drain.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: cutstock-worker
