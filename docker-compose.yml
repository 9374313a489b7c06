# Rollquote on one Docker host: docker compose up --build --wait. See docs/deploying.md.

x-service: &service
  restart: unless-stopped
  mem_limit: 640m
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  environment: &environment
    KAFKA_BOOTSTRAP_SERVERS: kafka:9092
    QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/rollquote
    QUARKUS_DATASOURCE_USERNAME: rollquote
    QUARKUS_DATASOURCE_PASSWORD: ${ROLLQUOTE_DB_PASSWORD:-rollquote}
    OTEL_EXPORTER_OTLP_ENDPOINT: ${OTEL_EXPORTER_OTLP_ENDPOINT:-}
  depends_on:
    postgres:
      condition: service_healthy
    topics:
      condition: service_completed_successfully

services:
  # The services' health check and their user are in the Dockerfile.
  quote-gateway:
    <<: *service
    build:
      context: .
      args:
        SERVICE: quote-gateway
    environment:
      <<: *environment
      ROLLQUOTE_API_KEYS: ${ROLLQUOTE_API_KEYS:-}
      # Counts only while there are no keys. Remove it if you publish the port beyond 127.0.0.1.
      ROLLQUOTE_KEYLESS: "true"
      ROLLQUOTE_KEYLESS_HOSTS: quote-gateway
      ROLLQUOTE_CORS_ORIGINS: ${ROLLQUOTE_CORS_ORIGINS:-}
      ROLLQUOTE_RETENTION_DAYS: ${ROLLQUOTE_RETENTION_DAYS:-}
    ports:
      - "127.0.0.1:${ROLLQUOTE_PORT:-8080}:8080"

  room-analyzer:
    <<: *service
    build:
      context: .
      args:
        SERVICE: room-analyzer

  cutstock-worker:
    <<: *service
    build:
      context: .
      args:
        SERVICE: cutstock-worker
    mem_limit: 1280m

  packing-worker:
    <<: *service
    build:
      context: .
      args:
        SERVICE: packing-worker
    mem_limit: 1024m

  postgres:
    image: postgres:17
    restart: unless-stopped
    user: postgres
    command: [postgres, -c, max_connections=300]
    environment:
      POSTGRES_USER: rollquote
      POSTGRES_PASSWORD: ${ROLLQUOTE_DB_PASSWORD:-rollquote}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which the server that only sets the database up does not open.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=rollquote]
      interval: 2s
      timeout: 5s
      retries: 60

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_HEAP_OPTS: -Xmx512m
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, "--bootstrap-server=kafka:9092", --list]
      interval: 10s
      timeout: 20s
      retries: 12

  topics:
    image: apache/kafka:4.1.2
    depends_on:
      kafka:
        condition: service_healthy
    entrypoint: [/bin/sh, -ec]
    command:
      - |
        create() {
          /opt/kafka/bin/kafka-topics.sh --bootstrap-server kafka:9092 --create --if-not-exists --topic "$$1" --partitions "$$2"
        }
        create quote-requests 12
        create cutstock-jobs 12
        create packing-jobs 12
        create dead-letters 1

volumes:
  postgres:
  kafka:
