# Needs the Prometheus Operator, and a Grafana that loads dashboards from ConfigMaps.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

resources:
  - pod-monitors.yaml
  - network-policy.yaml
  - alerts.yaml

configMapGenerator:
  - name: rollquote-dashboard
    files:
      - rollquote.json=dashboard.json
    options:
      disableNameSuffixHash: true
      labels:
        grafana_dashboard: "1"
