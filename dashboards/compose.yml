# The demo gateway with Prometheus and Grafana, all on this machine's loopback:
#   docker compose -f dashboards/compose.yml up --build
name: vista
services:
  vista:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    command: [serve, --demo]
    ports: ["127.0.0.1:5150:5150"]

  prometheus:
    image: prom/prometheus:v2.53.0
    volumes:
      - ./prometheus:/etc/prometheus:ro
    ports: ["127.0.0.1:9090:9090"]

  grafana:
    image: grafana/grafana:11.2.0
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/vista.json
    volumes:
      - ./grafana/provisioning:/etc/grafana/provisioning:ro
      - ./grafana/vista.json:/etc/grafana/dashboards/vista.json:ro
    ports: ["127.0.0.1:3000:3000"]
