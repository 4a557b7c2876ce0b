apiVersion: 1
providers:
  - name: Vista
    type: file
    options:
      path: /etc/grafana/dashboards
