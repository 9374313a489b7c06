apiVersion: apps/v1
kind: Deployment
metadata:
  name: quote-gateway
spec:
  replicas: 2
  selector:
    matchLabels:
      app.kubernetes.io/name: quote-gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: quote-gateway
    spec:
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: quote-gateway
      containers:
        - name: main
          image: rollquote/quote-gateway
          env:
            - name: ROLLQUOTE_API_KEYS
              valueFrom:
                secretKeyRef:
                  name: rollquote-api-keys
                  key: keys
            # Goes on answering after SIGTERM, until the Service has stopped sending to it.
            - name: QUARKUS_SHUTDOWN_DELAY
              value: 5s
          resources:
            requests:
              cpu: "1"
              memory: 640Mi
            limits:
              memory: 640Mi
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: quote-gateway
spec:
  maxUnavailable: 1
  # While PostgreSQL is away no pod is ready, which must not block a node's drain.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: quote-gateway
---
apiVersion: v1
kind: Service
metadata:
  name: quote-gateway
spec:
  selector:
    app.kubernetes.io/name: quote-gateway
  ports:
    - name: http
      port: 80
      targetPort: http
