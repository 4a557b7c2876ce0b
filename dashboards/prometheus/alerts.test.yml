# Run with: promtool test rules alerts.test.yml
# Each case has one series that must fire and one that must not.
rule_files: [alerts.yml]
tests:
  - name: a gateway that stays down
    interval: 1m
    input_series:
      - { series: 'up{job="vista", instance="a"}', values: 1 0 0 0 0 }
      - { series: 'up{job="vista", instance="restarted"}', values: 1 1 0 1 0 }
    alert_rule_test:
      - eval_time: 4m
        alertname: VistaDown
        exp_alerts:
          - exp_labels: { severity: critical, job: vista, instance: a }
            exp_annotations: { summary: The gateway at a does not answer. }

  - name: the provider's errors, and not the callers'
    interval: 1m
    input_series:
      - { series: 'gen_ai_client_operation_duration_seconds_count{vista_route="a"}', values: 0+90x20 }
      - { series: 'gen_ai_client_operation_duration_seconds_count{vista_route="a", error_type="502"}', values: 0+10x20 }
      - { series: 'gen_ai_client_operation_duration_seconds_count{vista_route="b", error_type="401"}', values: 0+99x20 }
      - { series: 'gen_ai_client_operation_duration_seconds_count{vista_route="b", error_type="429"}', values: 0+1x20 }
    alert_rule_test:
      - eval_time: 20m
        alertname: VistaProviderErrors
        exp_alerts:
          - exp_labels: { severity: warning, vista_route: a }
            exp_annotations: { summary: Over 5% of the calls on route a fail at the provider. }

  - name: a first fault and a new one, and not an old one
    interval: 1m
    input_series:
      - { series: 'vista_faults_total{vista_stage="gap"}', values: _x25 1x5 }
      - { series: 'vista_faults_total{vista_stage="score"}', values: 1x25 2x5 }
      - { series: 'vista_faults_total{vista_stage="strip"}', values: 1x30 }
    alert_rule_test:
      - eval_time: 30m
        alertname: VistaFaults
        exp_alerts:
          - exp_labels: { severity: warning, vista_stage: gap }
            exp_annotations: { summary: Vista's gap stage threw. Calls went on without it; the log has the stack trace. }
          - exp_labels: { severity: warning, vista_stage: score }
            exp_annotations: { summary: Vista's score stage threw. Calls went on without it; the log has the stack trace. }

  - name: a slow tail
    interval: 1m
    input_series:
      - { series: 'vista_overhead_seconds_bucket{vista_route="a", le="0.025"}', values: 0+95x25 }
      - { series: 'vista_overhead_seconds_bucket{vista_route="a", le="0.1"}', values: 0+100x25 }
      - { series: 'vista_overhead_seconds_bucket{vista_route="a", le="+Inf"}', values: 0+100x25 }
      - { series: 'vista_overhead_seconds_bucket{vista_route="b", le="0.025"}', values: 0+100x25 }
      - { series: 'vista_overhead_seconds_bucket{vista_route="b", le="+Inf"}', values: 0+100x25 }
    alert_rule_test:
      - eval_time: 25m
        alertname: VistaSlow
        exp_alerts:
          - exp_labels: { severity: warning, vista_route: a }
            exp_annotations: { summary: Vista adds over 25 ms to one call in a hundred on route a. }

  - name: many unsupported summaries, and not a handful
    interval: 1m
    input_series:
      - { series: 'vista_gap_checks_total{gen_ai_request_model="a", vista_gap_verdict="pass"}', values: 0+3x60 }
      - { series: 'vista_gap_checks_total{gen_ai_request_model="a", vista_gap_verdict="unsupported"}', values: 0+2x60 }
      - { series: 'vista_gap_checks_total{gen_ai_request_model="rare", vista_gap_verdict="unsupported"}', values: 0+0.1x60 }
    alert_rule_test:
      - eval_time: 60m
        alertname: VistaUnsupportedSummaries
        exp_alerts:
          - exp_labels: { severity: warning, gen_ai_request_model: a }
            exp_annotations: { summary: Over 30% of the summaries by a say something that their source does not. }

  - name: lasting drops, and not a restart of Redis
    interval: 1m
    input_series:
      - { series: 'vista_store_dropped_total{instance="a"}', values: 0+5x15 }
      - { series: 'vista_store_dropped_total{instance="b"}', values: 0x11 40x3 }
    alert_rule_test:
      - eval_time: 15m
        alertname: VistaStoreDropping
        exp_alerts:
          - exp_labels: { severity: warning, instance: a }
            exp_annotations: { summary: The gateway at a cannot keep up with writing to Redis. Calls are not affected. }
