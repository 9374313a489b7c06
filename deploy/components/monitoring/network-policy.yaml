apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: rollquote-scraping
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/part-of: rollquote
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
      ports:
        - port: http
