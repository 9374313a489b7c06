apiVersion: apps/v1
kind: Deployment
metadata:
  name: packing-worker
spec:
  # No replicas, so that applying this never undoes what KEDA or `kubectl scale` chose.
  selector:
    matchLabels:
      app.kubernetes.io/name: packing-worker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: packing-worker
    spec:
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: packing-worker
      containers:
        - name: main
          image: rollquote/packing-worker
          env:
            # With no CPU limit, the JVM would count all of the node's cores.
            - name: ROLLQUOTE_PACKING_THREADS
              valueFrom:
                resourceFieldRef:
                  resource: requests.cpu
          resources:
            requests:
              cpu: "2"
              memory: 1024Mi
            limits:
              memory: 1024Mi
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: packing-worker
spec:
  maxUnavailable: 1
  # While PostgreSQL is away no pod is ready, which must not block a node's drain.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: packing-worker
