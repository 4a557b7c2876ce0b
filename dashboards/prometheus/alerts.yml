groups:
  - name: vista
    rules:
      - alert: VistaDown
        expr: up{job="vista"} == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: The gateway at {{ $labels.instance }} does not answer.

      # Only the provider's side counts: a caller's own 4xx is not an outage.
      - alert: VistaProviderErrors
        expr: |
          sum by (vista_route) (rate(gen_ai_client_operation_duration_seconds_count{error_type=~"5..|429|upstream_.+|provider_error"}[5m]))
            / sum by (vista_route) (rate(gen_ai_client_operation_duration_seconds_count[5m])) > 0.05
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Over 5% of the calls on route {{ $labels.vista_route }} fail at the provider.

      # A counter appears with its first fault, which increase() alone cannot see.
      - alert: VistaFaults
        expr: |
          sum by (vista_stage) (increase(vista_faults_total[15m]) > 0 or (vista_faults_total unless vista_faults_total offset 15m))
        labels: { severity: warning }
        annotations:
          summary: Vista's {{ $labels.vista_stage }} stage threw. Calls went on without it; the log has the stack trace.

      - alert: VistaSlow
        expr: histogram_quantile(0.99, sum by (le, vista_route) (rate(vista_overhead_seconds_bucket[5m]))) > 0.025
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: Vista adds over 25 ms to one call in a hundred on route {{ $labels.vista_route }}.

      - alert: VistaUnsupportedSummaries
        expr: |
          sum by (gen_ai_request_model) (increase(vista_gap_checks_total{vista_gap_kind!="answer", vista_gap_verdict="unsupported"}[1h]))
            / (sum by (gen_ai_request_model) (increase(vista_gap_checks_total{vista_gap_kind!="answer", vista_gap_verdict!="skipped"}[1h]))
              >= 50) > 0.3
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: Over 30% of the summaries by {{ $labels.gen_ai_request_model }} say something that their source does not.

      - alert: VistaRiskyAnswers
        expr: |
          sum by (gen_ai_request_model) (increase(vista_gap_risk_sum{vista_gap_kind="answer"}[1h]))
            / (sum by (gen_ai_request_model) (increase(vista_gap_risk_count{vista_gap_kind="answer"}[1h])) >= 50) > 0.5
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: The answers by {{ $labels.gen_ai_request_model }} have a mean risk over 0.5 of saying what their passages do not.

      - alert: VistaPassagesUnused
        expr: |
          sum by (vista_route) (increase(vista_gap_passages_total{vista_used="false"}[1h]))
            / (sum by (vista_route) (increase(vista_gap_passages_total[1h])) >= 500) > 0.97
        for: 15m
        labels: { severity: info }
        annotations:
          summary: Answers on route {{ $labels.vista_route }} use under 3% of their passages. Retrieval may be broken, or too wide.

      - alert: VistaJudgeFailing
        expr: |
          sum by (vista_route) (increase(vista_judge_calls_total{vista_judge_outcome!="answered"}[15m]))
            / (sum by (vista_route) (increase(vista_judge_calls_total[15m])) >= 10) > 0.2
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Over 20% of the second opinions on route {{ $labels.vista_route }} are lost. Vista's own verdicts stand.

      - alert: VistaStoreDropping
        expr: sum by (instance) (rate(vista_store_dropped_total[5m])) > 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: The gateway at {{ $labels.instance }} cannot keep up with writing to Redis. Calls are not affected.
