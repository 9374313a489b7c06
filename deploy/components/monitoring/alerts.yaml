apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: rollquote
spec:
  groups:
    - name: rollquote
      rules:
        - alert: RollquoteServiceDown
          expr: |
            max by (job) (up{job=~"quote-gateway|room-analyzer|cutstock-worker|packing-worker"}) == 0 or
            absent(up{job="quote-gateway"}) or
            absent(up{job="room-analyzer"}) or
            absent(up{job="cutstock-worker"}) or
            absent(up{job="packing-worker"})
          for: 2m
          labels:
            severity: critical
          annotations:
            summary: "No {{ $labels.job }} answers"
            description: Look at its pods. If only the gateway is named and its pods are ready, check the ops key in the secret rollquote-metrics.
        # The gauge is NaN while it cannot be read, and only NaN differs from itself.
        - alert: RollquoteDatabaseUnreachable
          expr: rollquote_outbox_rows != rollquote_outbox_rows
          for: 1m
          labels:
            severity: critical
          annotations:
            summary: "Gateway {{ $labels.pod }} cannot read PostgreSQL"
            description: It answers 503 until PostgreSQL is back. Accepted quotes are kept.
        - alert: RollquoteRequestsFailing
          expr: |
            sum(rate(http_server_requests_seconds_count{job="quote-gateway", status=~"5.."}[5m]))
            / sum(rate(http_server_requests_seconds_count{job="quote-gateway"}[5m])) > 0.02
          for: 5m
          labels:
            severity: critical
          annotations:
            summary: "The gateway fails {{ $value | humanizePercentage }} of requests"
            description: A 503 means overload or no PostgreSQL. Any other status is a fault, which the log describes.
        - alert: RollquoteQueueStalled
          expr: |
            max by (queue) (min_over_time(rollquote_jobs_queued[2m])) > 0
            and max by (queue) (rollquote_oldest_job_age_seconds) > 240
          for: 2m
          labels:
            severity: critical
          annotations:
            summary: "Quotes are stuck in {{ $labels.queue }}"
            description: The queue does not empty, and its oldest job is past any time limit. Check Kafka, the topics and the service that reads it.
        - alert: RollquoteJobOverdue
          expr: max by (queue) (rollquote_oldest_job_age_seconds) > 900
          for: 5m
          labels:
            severity: warning
          annotations:
            summary: "A job of {{ $labels.queue }} is {{ $value | humanizeDuration }} old"
            description: The longest job needs three minutes in a slot. Check that the service of this queue is ready, and has enough replicas.
        - alert: RollquoteFirstPlansSlow
          expr: histogram_quantile(0.95, sum by (kind, le) (rate(rollquote_first_plan_seconds_bucket[5m]))) > 2
          for: 10m
          labels:
            severity: warning
          annotations:
            summary: "The p95 to a first {{ $labels.kind }} plan is {{ $value | humanizeDuration }}"
            description: Add replicas to the service whose queue is growing.
        - alert: RollquoteSlotsShort
          expr: max by (queue) (rollquote_jobs_waiting_for_slot) > 0
          for: 15m
          labels:
            severity: warning
          annotations:
            summary: "Jobs of {{ $labels.queue }} keep waiting for a slot"
            description: They have plans, but finish late. Raise maxReplicaCount, or make room in the cluster.
        - alert: RollquoteOutboxBacklog
          expr: max(rollquote_outbox_rows) > 1000
          for: 5m
          labels:
            severity: warning
          annotations:
            summary: "{{ $value }} quotes wait in the outbox"
            description: Kafka takes no messages, or the consumers are behind.
        - alert: RollquoteQuotesFailing
          expr: |
            sum(increase(rollquote_quotes_finished_total{status="failed"}[15m])) > 3
            and sum(increase(rollquote_quotes_finished_total{status="failed"}[15m]))
            / sum(increase(rollquote_quotes_finished_total[15m])) > 0.02
          for: 5m
          labels:
            severity: warning
          annotations:
            summary: "Over 2% of quotes fail"
            description: List them with GET /v1/quotes?status=failed, and retry them once the cause is mended.
        - alert: RollquoteDeadLetters
          expr: sum by (topic) (increase(rollquote_dead_letters_total[15m])) > 0
          labels:
            severity: warning
          annotations:
            summary: "Messages of {{ $labels.topic }} could not be read"
            description: They are in the topic dead-letters, with the reason in a header.
