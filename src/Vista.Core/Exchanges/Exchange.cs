using System.Diagnostics;
using Vista.Prompts;
using Vista.Telemetry;

namespace Vista.Exchanges;

/// <summary>
/// One prompt on its way to a model, and its answer on the way back. For one thread at a time. No fault in Vista leaves it.
/// </summary>
public sealed partial class Exchange
{
    private readonly VistaPipeline _pipeline;
    private readonly VistaAnalyzer _analyzer;
    private readonly long _started;
    private ExchangeAnswer? _checked;
    private bool _isScored;
    private PromptLayout? _layout;

    internal Exchange(VistaPipeline pipeline, ExchangeRequest request, VistaAnalyzer analyzer)
    {
        (_pipeline, _analyzer, _started) = (pipeline, analyzer, pipeline.Time.GetTimestamp());
        Report = new ExchangeReport(SpareJudge(request), pipeline.Time.GetUtcNow())
        {
            Messages = [.. request.Messages.Select((_, index) => new MessageReport(request.Messages, index, analyzer.Scorer))],
        };
        Guard("telemetry", static exchange => exchange.Activity = ExchangeSpan.Start(exchange.Report));
        Guard("strip", static exchange => exchange.Edits = PromptStages.Strip(exchange, exchange._analyzer));
        Guard("compress", static exchange => exchange.Edits = CompressStage.Run(exchange, exchange._analyzer.Options));
        Guard("gap", static exchange => PromptStages.FindSource(exchange, exchange._analyzer));
        AddOverhead(pipeline.Time.GetElapsedTime(_started));
        if (!request.ScoreLater)
        {
            Score();
        }
    }

    /// <summary>Gets what has been found so far.</summary>
    public ExchangeReport Report { get; }

    /// <summary>Gets the exchange's span, or null when nobody listens.</summary>
    public Activity? Activity { get; private set; }

    /// <summary>Gets the changes to make to the prompt, in order. There are none unless stripping or compression is on.</summary>
    public IReadOnlyList<TextEdit> Edits { get; private set; } = [];

    /// <summary>Gets whether the answer will be gap-checked, so that the host must collect its text.</summary>
    public bool ExpectsSummary => Report.Source is not null;

    /// <summary>
    /// Gets what has been read of the prompt. Most of it is let go once the prompt is scored, since a call can stay open for minutes.
    /// </summary>
    internal PromptLayout Layout => _layout ??= new PromptLayout(Report.Request.Messages);

    /// <summary>Gets the edits of the conversation's earlier turns, or null when it has none.</summary>
    internal PromptMemory? Memory => field ??= PromptMemory.Of(_pipeline.Memory, Report.Request.Messages, NameSettings);

    private bool IsComplete => Report.Answer is not null;

    /// <summary>
    /// Finds the report's top words and warnings, unless that has been done. See <see cref="ExchangeRequest.ScoreLater"/>.
    /// </summary>
    public void Score()
    {
        if (!_isScored)
        {
            _isScored = true;
            var started = _pipeline.Time.GetTimestamp();
            Guard("score", static exchange => PromptStages.Score(exchange, exchange._analyzer));
            var isRecorded = _pipeline.Observers.Length > 0 || Report.Request.IsTrial;
            if (Report.Messages.Count > 0 && (isRecorded || _pipeline.Metrics.WantsParts))
            {
                Guard("score", static exchange => exchange.Report.Anatomy = AnatomyReader.Read(exchange.Layout, exchange.Report));
            }

            _layout?.Lighten();
            (Report.Layout, _layout) = (isRecorded ? _layout : null, null);
            AddOverhead(_pipeline.Time.GetElapsedTime(started));
        }
    }

    /// <summary>Records that the prompt, or a stage, was passed over.</summary>
    /// <param name="reason">A short, fixed name in kebab case, such as <c>too-large</c>. It becomes a metric label.</param>
    public void Skip(string reason)
    {
        if (!IsComplete && Report.AddSkip(reason))
        {
            Quietly(() => _pipeline.Metrics.Skipped(Report.Request, reason));
        }
    }

    /// <summary>Counts and logs a fault that the call survived.</summary>
    /// <param name="stage">A short, fixed name for where it happened. It becomes a metric label.</param>
    /// <param name="exception">The fault. Its message may quote the prompt, so only its type and stack are logged.</param>
    public void Fault(string stage, Exception exception)
    {
        Skip("fault");
        Quietly(() => _pipeline.Metrics.Faulted(Report.Request, stage));
        Quietly(() => _pipeline.Log.Faulted(Report.Id, stage, exception));
    }

    /// <summary>Adds the host's own reading and editing to <see cref="ExchangeReport.Overhead"/>.</summary>
    /// <param name="time">The time spent.</param>
    public void AddOverhead(TimeSpan time) => Report.Overhead += IsComplete ? TimeSpan.Zero : time;

    /// <summary>Gap-checks an answer without ending the exchange, for a host that acts on the verdict.</summary>
    /// <param name="answer">The answer. <see cref="Complete"/> does not check the same one again.</param>
    /// <returns>The check, which is also <see cref="ExchangeReport.Gap"/>, or null when no summary is expected.</returns>
    public GapReport? Check(ExchangeAnswer answer)
    {
        ArgumentNullException.ThrowIfNull(answer);
        answer = FinishReasons.Apply(answer);
        if (Report.Checked is not { } source || IsComplete || (_checked?.Kind == answer.Kind && _checked.Text == answer.Text))
        {
            return Report.Gap;
        }

        var started = _pipeline.Time.GetTimestamp();
        (_checked, _isSampled, Report.Gap) = (answer, false, GapReport.Skip("fault"));
        Guard("gap", _ => Report.Gap = AnswerStage.Check(source, answer, _analyzer));
        Guard("compress", _ => Report.Compression = EvidenceSurvival.Judge(Report, source, answer, _analyzer));
        if (Report.Gap.Skipped is { } reason)
        {
            Skip(reason);
        }

        AddOverhead(_pipeline.Time.GetElapsedTime(started));
        return Report.Gap;
    }

    /// <summary>
    /// Ends the exchange: checks the answer, ends the span, records the metrics and tells the observers. Only the first call counts.
    /// </summary>
    /// <param name="answer">How the call ended.</param>
    /// <returns>The finished report.</returns>
    public ExchangeReport Complete(ExchangeAnswer answer)
    {
        if (IsComplete)
        {
            return Report;
        }

        Score();
        Check(answer = FinishReasons.Apply(answer));
        var judging = PrepareJudgeLater();
        (Report.Answer, Report.Duration) = (answer, _pipeline.Time.GetElapsedTime(_started) - _waitedForJudge);
        Guard("telemetry", static exchange => exchange._pipeline.Log.Completed(exchange.Report, exchange._analyzer));
        Guard("telemetry", static exchange => exchange._pipeline.Metrics.Completed(exchange.Report));
        Guard("telemetry", static exchange =>
            ExchangeSpan.End(exchange.Activity, exchange.Report, exchange._analyzer.Options.CaptureContent));
        foreach (var observer in _pipeline.Observers)
        {
            try
            {
                observer.OnCompleted(Report);
            }
            catch (Exception exception)
            {
                Fault("observer", exception);
            }
        }

        judging?.Start(TaskScheduler.Default);
        return Report;
    }

    /// <summary>Ends the exchange of a request that was never sent. Its span is not exported, and no observer is told.</summary>
    internal void Discard()
    {
        Report.Answer ??= new() { Kind = AnswerKind.Unread };
        Activity?.ActivityTraceFlags &= ~ActivityTraceFlags.Recorded;
        Activity?.IsAllDataRequested = false;
        Quietly(() => Activity?.Stop());
    }

    private string NameSettings() => string.Join(
        '\n',
        _analyzer.EditSettings,
        Report.Request.Strip ?? _analyzer.Options.Strip,
        Report.Request.Compress ?? _analyzer.Options.Compress,
        Report.Request.CachesAutomatically);

    private void Guard(string stage, Action<Exchange> work)
    {
        try
        {
            work(this);
        }
        catch (Exception exception)
        {
            Fault(stage, exception);
        }
    }

    private static void Quietly(Action report)
    {
        try
        {
            report();
        }
        catch (Exception)
        {
            // A logger or a listener that throws leaves nowhere to report to, and must still not fail the call.
        }
    }
}
