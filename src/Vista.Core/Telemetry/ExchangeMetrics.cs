using System.Diagnostics;
using System.Diagnostics.Metrics;
using Vista.Exchanges;
using static Vista.Telemetry.TelemetryNames;

namespace Vista.Telemetry;

/// <summary>Records the metrics of exchanges. No label holds a word of a prompt, and each has a bounded set of values.</summary>
internal sealed class ExchangeMetrics
{
    private readonly ModelLabels _models = new();
    private readonly Histogram<double> _duration;
    private readonly Histogram<double> _timeToFirstChunk;
    private readonly Histogram<long> _tokenUsage;
    private readonly Histogram<double> _overhead;
    private readonly Counter<long> _promptTokens;
    private readonly Counter<long> _wordsScored;
    private readonly Counter<long> _wordsUnknown;
    private readonly Counter<long> _tokensSaved;
    private readonly Counter<long> _tokensCompressed;
    private readonly Counter<long> _evidenceChecks;
    private readonly Counter<long> _skips;
    private readonly Counter<long> _faults;
    private readonly GapMetrics _gaps;
    private readonly Instrument[] _ofCompletion;

    public ExchangeMetrics(Meter meter)
    {
        var seconds =
            new InstrumentAdvice<double> { HistogramBucketBoundaries = [.. Enumerable.Range(0, 14).Select(i => 0.01 * (1 << i))] };
        var tokens = new InstrumentAdvice<long> { HistogramBucketBoundaries = [.. Enumerable.Range(0, 14).Select(i => 1L << (2 * i))] };
        var microseconds = new InstrumentAdvice<double>
        {
            HistogramBucketBoundaries = [10e-6, 25e-6, 50e-6, 100e-6, 250e-6, 500e-6, 1e-3, 2.5e-3, 5e-3, 10e-3, 25e-3, 0.1, 0.5, 2.5],
        };

        _ofCompletion =
        [
            _duration = meter.CreateHistogram(Metrics.Duration, "s", "The duration of a call to a model.", advice: seconds),
            _timeToFirstChunk = meter.CreateHistogram(
                Metrics.TimeToFirstChunk, "s", "The wait for a stream's first chunk.", advice: seconds),
            _tokenUsage = meter.CreateHistogram(Metrics.TokenUsage, "{token}", "The tokens that a call used.", advice: tokens),
            _overhead = meter.CreateHistogram(Metrics.Overhead, "s", "The time that Vista spent on a call.", advice: microseconds),
            _promptTokens = meter.CreateCounter<long>(Metrics.PromptTokens, "{token}", "The input tokens, by the part of the prompt."),
            _wordsScored = meter.CreateCounter<long>(Metrics.WordsScored, "{word}", "The words of each call's last user text."),
            _wordsUnknown = meter.CreateCounter<long>(Metrics.WordsUnknown, "{word}", "The scored words that have no vector."),
            _tokensSaved = meter.CreateCounter<long>(Metrics.TokensSaved, "{token}", "The o200k tokens that stripping saved."),
            _tokensCompressed =
                meter.CreateCounter<long>(Metrics.CompressTokensSaved, "{token}", "The o200k tokens that compression saved."),
            _evidenceChecks = meter.CreateCounter<long>(
                Metrics.EvidenceChecks, "{check}", "Dry runs of compression, by whether the answer's evidence would have been kept."),
        ];
        _gaps = new(meter, seconds);
        _skips = meter.CreateCounter<long>(Metrics.Skips, "{skip}", "Prompts and stages that were passed over, by reason.");
        _faults = meter.CreateCounter<long>(Metrics.Faults, "{fault}", "Faults in Vista that a call survived, by stage.");
    }

    /// <summary>Gets the metrics of hosts that have no meter factory.</summary>
    public static ExchangeMetrics Shared { get; } = new(new Meter(Source));

    public bool WantsParts => _promptTokens.Enabled;

    public void Skipped(ExchangeRequest request, string reason) => _skips.Add(1, With(LabelsOf(request), Tags.Reason, reason));

    public void Faulted(ExchangeRequest request, string stage) => _faults.Add(1, With(LabelsOf(request), Tags.Stage, stage));

    public void Completed(ExchangeReport report)
    {
        if (report.Answer is { } answer && Array.Exists(_ofCompletion, instrument => instrument.Enabled))
        {
            var labels = LabelsOf(report.Request);
            RecordCall(report, answer, labels);
            RecordPrompt(report, labels);
            RecordParts(report, answer, labels);
        }

        Checked(report);
    }

    /// <summary>Records a gap check once it is final, so that each is counted once.</summary>
    public void Checked(ExchangeReport report)
    {
        if (report.Gap is { Judge: not JudgeOutcome.Pending } gap)
        {
            _gaps.Checked(report, gap, LabelsOf(report.Request));
        }
    }

    public void Judged(ExchangeRequest request, JudgeOutcome outcome, TimeSpan? duration) =>
        _gaps.Judged(outcome, duration, LabelsOf(request));

    private void RecordCall(ExchangeReport report, ExchangeAnswer answer, in TagList labels)
    {
        _duration.Record(report.Duration.TotalSeconds, answer.ErrorType is { } error ? With(labels, Tags.ErrorType, error) : labels);
        _overhead.Record(report.Overhead.TotalSeconds, labels);
        if (answer.TimeToFirstChunk is { } wait)
        {
            _timeToFirstChunk.Record(wait.TotalSeconds, labels);
        }

        if (answer.InputTokens is { } input and >= 0)
        {
            _tokenUsage.Record(input, With(labels, Tags.TokenType, "input"));
        }

        if (answer.OutputTokens is { } output and >= 0)
        {
            _tokenUsage.Record(output, With(labels, Tags.TokenType, "output"));
        }
    }

    /// <summary>Only counted calls are recorded, so that the parts add up to the input tokens.</summary>
    private void RecordParts(ExchangeReport report, ExchangeAnswer answer, in TagList labels)
    {
        foreach (var (kind, tokens, cached) in WantsParts && answer.InputTokens > 0 ? report.Anatomy?.Scale(answer) ?? [] : [])
        {
            var ofPart = With(labels, Tags.Part, Of(kind));
            if (tokens > cached)
            {
                _promptTokens.Add(tokens - cached, With(ofPart, Tags.Cached, "false"));
            }

            if (cached > 0)
            {
                _promptTokens.Add(cached, With(ofPart, Tags.Cached, "true"));
            }
        }
    }

    private void RecordPrompt(ExchangeReport report, in TagList labels)
    {
        if (report.WordCounts is var (scored, unknown))
        {
            _wordsScored.Add(scored, labels);
            if (unknown > 0)
            {
                _wordsUnknown.Add(unknown, labels);
            }
        }

        if (report.Strip != StripLevel.Off)
        {
            var ofLevel = With(labels, Tags.StripLevel, Of(report.Strip));
            _tokensSaved.Add(report.TokensStripped, With(ofLevel, Tags.DryRun, report.IsDryRun ? "true" : "false"));
        }

        if (report.Compression is { } compression)
        {
            var ofMode = With(labels, Tags.CompressMode, ModeOf(compression.Level));
            _tokensCompressed.Add(compression.TokensSaved, With(ofMode, Tags.CompressDryRun, compression.IsDryRun ? "true" : "false"));
            if (EvidenceOf(compression) is { } evidence)
            {
                _evidenceChecks.Add(1, With(labels, Tags.Evidence, evidence));
            }
        }
    }

    private TagList LabelsOf(ExchangeRequest request) => new()
    {
        { Tags.Operation, request.Operation },
        { Tags.Provider, request.Provider ?? "unknown" },
        { Tags.RequestModel, _models.For(request.Model) },
        { Tags.Route, request.Route ?? "default" },
    };

    public static TagList With(TagList labels, string name, string value)
    {
        labels.Add(name, value);
        return labels;
    }
}
