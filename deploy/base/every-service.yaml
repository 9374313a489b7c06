# A patch for the four services.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  strategy:
    rollingUpdate:
      # One pod more at a time, which bounds the connections to PostgreSQL.
      maxSurge: 1
      maxUnavailable: 0
  template:
    spec:
      # A worker hands its jobs back in seconds. The gateway first waits to be taken out of its Service.
      terminationGracePeriodSeconds: 45
      containers:
        - name: main
          ports:
            - name: http
              containerPort: 8080
          env:
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: jdbc:postgresql://$(DATABASE_ADDRESS)
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef:
                  name: rollquote-database
                  key: username
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: rollquote-database
                  key: password
          # Five minutes, for a migration or a wait for PostgreSQL.
          startupProbe:
            httpGet:
              path: /q/health/started
              port: http
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet:
              path: /q/health/ready
              port: http
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 3
          # Patient, because a solver keeps every core busy.
          livenessProbe:
            httpGet:
              path: /q/health/live
              port: http
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
