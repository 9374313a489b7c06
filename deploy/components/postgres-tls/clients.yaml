apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-client
spec:
  template:
    spec:
      containers:
        - name: main
          env:
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: jdbc:postgresql://$(DATABASE_ADDRESS)?sslmode=verify-full&sslrootcert=/etc/postgres-ca/ca.crt
          volumeMounts:
            - name: postgres-ca
              mountPath: /etc/postgres-ca
              readOnly: true
      volumes:
        - name: postgres-ca
          secret:
            secretName: rollquote-database
            items:
              - key: ca.crt
                path: ca.crt
