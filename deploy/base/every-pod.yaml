# A patch for the services and the topics job.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-pod
spec:
  template:
    spec:
      automountServiceAccountToken: false
      # A Service named kafka would add KAFKA_PORT and the like, which would be read as client settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: main
          envFrom:
            - configMapRef:
                name: rollquote-settings
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        # OR-Tools unpacks 69 MB of libraries here at each start. On disk, so that they do not count as memory.
        - name: tmp
          emptyDir:
            sizeLimit: 1Gi
