apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: rollquote-gateway
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels:
      app.kubernetes.io/name: quote-gateway
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      interval: 15s
      authorization:
        credentials:
          name: rollquote-metrics
          key: ops-key
---
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: rollquote-workers
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchExpressions:
      - key: app.kubernetes.io/name
        operator: In
        values: [room-analyzer, cutstock-worker, packing-worker]
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      interval: 15s
