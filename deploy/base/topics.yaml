apiVersion: batch/v1
kind: Job
metadata:
  name: rollquote-topics
spec:
  backoffLimit: 10
  # A Job cannot be changed, so it makes way for the next apply.
  ttlSecondsAfterFinished: 60
  template:
    metadata:
      labels:
        app.kubernetes.io/name: rollquote-topics
    spec:
      restartPolicy: OnFailure
      containers:
        - name: main
          image: apache/kafka:4.1.2
          command: [/bin/sh, /scripts/create-topics.sh]
          env:
            - name: LOG_DIR
              value: /tmp
          resources:
            requests:
              cpu: 100m
              memory: 512Mi
            limits:
              memory: 512Mi
          volumeMounts:
            - name: scripts
              mountPath: /scripts
      volumes:
        - name: scripts
          configMap:
            name: rollquote-topics
