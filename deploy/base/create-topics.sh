#!/bin/sh
# Creates the topics that are missing. It reaches Kafka by the same variables as the services.
set -eu
PATH=$PATH:/opt/kafka/bin
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT

: >"$folder/client.properties"
if [ "${KAFKA_SECURITY_PROTOCOL:-}" = SASL_SSL ]; then
  printf '%s\n' "$KAFKA_SSL_TRUSTSTORE_CERTIFICATES" >"$folder/ca.crt"
  printf '%s\n' \
    security.protocol=SASL_SSL \
    "sasl.mechanism=$KAFKA_SASL_MECHANISM" \
    "sasl.jaas.config=$KAFKA_SASL_JAAS_CONFIG" \
    ssl.truststore.type=PEM \
    "ssl.truststore.location=$folder/ca.crt" >"$folder/client.properties"
fi

create() {
  kafka-topics.sh --bootstrap-server "$KAFKA_BOOTSTRAP_SERVERS" --command-config "$folder/client.properties" \
    --create --if-not-exists --topic "$1" --partitions "$2" --replication-factor "$TOPIC_REPLICAS"
}

create quote-requests 12
create cutstock-jobs 12
create packing-jobs 12
create dead-letters 1
