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
            - name: SASL_USERNAME
              valueFrom:
                secretKeyRef:
                  name: rollquote-kafka
                  key: username
            - name: SASL_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: rollquote-kafka
                  key: password
            - name: KAFKA_SECURITY_PROTOCOL
              value: SASL_SSL
            - name: KAFKA_SASL_MECHANISM
              value: SCRAM-SHA-512
            - name: KAFKA_SASL_JAAS_CONFIG
              value: >-
                org.apache.kafka.common.security.scram.ScramLoginModule required
                username="$(SASL_USERNAME)" password="$(SASL_PASSWORD)";
            - name: KAFKA_SSL_TRUSTSTORE_TYPE
              value: PEM
            - name: KAFKA_SSL_TRUSTSTORE_CERTIFICATES
              valueFrom:
                secretKeyRef:
                  name: rollquote-kafka
                  key: ca.crt
