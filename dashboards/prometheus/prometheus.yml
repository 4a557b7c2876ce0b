global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: vista
    metrics_path: /vista/metrics
    static_configs:
      - targets: ["vista:5150"]
