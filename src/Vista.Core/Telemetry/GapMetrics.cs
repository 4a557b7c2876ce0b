using System.Diagnostics;
using System.Diagnostics.Metrics;
using static Vista.Telemetry.ExchangeMetrics;
using static Vista.Telemetry.TelemetryNames;

namespace Vista.Telemetry;

/// <summary>The metrics of gap checks and of the judge.</summary>
internal sealed class GapMetrics(Meter meter, InstrumentAdvice<double> seconds)
{
    private static readonly InstrumentAdvice<double> Shares =
        new() { HistogramBucketBoundaries = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1] };

    private readonly Histogram<double> _coverage =
        meter.CreateHistogram(Metrics.Coverage, null, "The share of a source that its summary carries.", advice: Shares);

    private readonly Histogram<double> _support =
        meter.CreateHistogram(Metrics.Support, null, "How closely an answer keeps to its source's wording.", advice: Shares);

    private readonly Histogram<double> _risk =
        meter.CreateHistogram(Metrics.Risk, null, "The estimated chance that an answer says something unsupported.", advice: Shares);

    private readonly Histogram<double> _judgeDuration =
        meter.CreateHistogram(Metrics.JudgeDuration, "s", "The wait for the judge, its queue included.", advice: seconds);

    private readonly Counter<long> _checks = meter.CreateCounter<long>(Metrics.GapChecks, "{check}", "Gap checks, by verdict.");
    private readonly Counter<long> _claims = meter.CreateCounter<long>(Metrics.Claims, "{claim}", "Claims, by who decided them.");
    private readonly Counter<long> _passages = meter.CreateCounter<long>(Metrics.Passages, "{passage}", "Passages, by their use.");
    private readonly Counter<long> _judgeCalls = meter.CreateCounter<long>(Metrics.JudgeCalls, "{call}", "Second opinions, by outcome.");

    public void Checked(ExchangeReport report, GapReport gap, in TagList labels)
    {
        var ofKind = With(labels, Tags.Kind, KindOf(report));
        _checks.Add(1, With(ofKind, Tags.Verdict, Of(gap.Verdict)));
        if (gap.Verdict == GapVerdict.Skipped)
        {
            return;
        }

        // An answer to a question is meant to leave most of its source out.
        if (report.Question is null)
        {
            _coverage.Record(gap.Coverage, labels);
        }

        _support.Record(gap.Support, labels);
        _risk.Record(gap.Risk, ofKind);
        var (judged, used) = (gap.JudgedClaims, gap.Sources.Count());
        Count(_claims, gap.Claims.Count - judged, With(labels, Tags.DecidedBy, "vista"));
        Count(_claims, judged, With(labels, Tags.DecidedBy, "judge"));
        Count(_passages, used, With(labels, Tags.Used, "true"));
        Count(_passages, gap.Passages.Count - used, With(labels, Tags.Used, "false"));
    }

    public void Judged(JudgeOutcome outcome, TimeSpan? duration, in TagList labels)
    {
        _judgeCalls.Add(1, With(labels, Tags.JudgeOutcome, Of(outcome)));
        if (duration is { } wait)
        {
            _judgeDuration.Record(wait.TotalSeconds, labels);
        }
    }

    private static void Count(Counter<long> counter, int count, in TagList labels)
    {
        if (count > 0)
        {
            counter.Add(count, labels);
        }
    }
}
