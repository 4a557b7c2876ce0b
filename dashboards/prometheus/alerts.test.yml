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
      - { series: 'vista_gap_checks_total{gen_ai_request_model="b", vista_gap_kind="answer", vista_gap_verdict="unsupported"}', values: 0+2x60 }
    alert_rule_test:
      - eval_time: 60m
        alertname: VistaUnsupportedSummaries
        exp_alerts:
          - exp_labels: { severity: warning, gen_ai_request_model: a }
            exp_annotations: { summary: Over 30% of the summaries by a say something that their source does not. }

  - name: risky answers, and not summaries or a handful
    interval: 1m
    input_series:
      - { series: 'vista_gap_risk_sum{gen_ai_request_model="a", vista_gap_kind="answer"}', values: 0+3x60 }
      - { series: 'vista_gap_risk_count{gen_ai_request_model="a", vista_gap_kind="answer"}', values: 0+5x60 }
      - { series: 'vista_gap_risk_sum{gen_ai_request_model="b", vista_gap_kind="answer"}', values: 0+1x60 }
      - { series: 'vista_gap_risk_count{gen_ai_request_model="b", vista_gap_kind="answer"}', values: 0+5x60 }
      - { series: 'vista_gap_risk_sum{gen_ai_request_model="b", vista_gap_kind="summary"}', values: 0+50x60 }
      - { series: 'vista_gap_risk_count{gen_ai_request_model="b", vista_gap_kind="summary"}', values: 0+50x60 }
      - { series: 'vista_gap_risk_sum{gen_ai_request_model="rare", vista_gap_kind="answer"}', values: 0+0.1x60 }
      - { series: 'vista_gap_risk_count{gen_ai_request_model="rare", vista_gap_kind="answer"}', values: 0+0.1x60 }
    alert_rule_test:
      - eval_time: 60m
        alertname: VistaRiskyAnswers
        exp_alerts:
          - exp_labels: { severity: warning, gen_ai_request_model: a }
            exp_annotations: { summary: The answers by a have a mean risk over 0.5 of saying what their passages do not. }

  - name: no passage used, and not one in ten
    interval: 1m
    input_series:
      - { series: 'vista_gap_passages_total{vista_route="a", vista_used="false"}', values: 0+50x60 }
      - { series: 'vista_gap_passages_total{vista_route="b", vista_used="false"}', values: 0+45x60 }
      - { series: 'vista_gap_passages_total{vista_route="b", vista_used="true"}', values: 0+5x60 }
    alert_rule_test:
      - eval_time: 60m
        alertname: VistaPassagesUnused
        exp_alerts:
          - exp_labels: { severity: info, vista_route: a }
            exp_annotations: { summary: "Answers on route a use under 3% of their passages. Retrieval may be broken, or too wide." }

  - name: a judge that often fails, and not one that seldom does
    interval: 1m
    input_series:
      - { series: 'vista_judge_calls_total{vista_route="a", vista_judge_outcome="answered"}', values: 0+6x30 }
      - { series: 'vista_judge_calls_total{vista_route="a", vista_judge_outcome="garbled"}', values: 0+1x30 }
      - { series: 'vista_judge_calls_total{vista_route="a", vista_judge_outcome="timeout"}', values: 0+1x30 }
      - { series: 'vista_judge_calls_total{vista_route="b", vista_judge_outcome="answered"}', values: 0+9x30 }
      - { series: 'vista_judge_calls_total{vista_route="b", vista_judge_outcome="failed"}', values: 0+1x30 }
    alert_rule_test:
      - eval_time: 30m
        alertname: VistaJudgeFailing
        exp_alerts:
          - exp_labels: { severity: warning, vista_route: a }
            exp_annotations: { summary: Over 20% of the second opinions on route a are lost. Vista's own verdicts stand. }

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
