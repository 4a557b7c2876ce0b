using Vista.Judging;
using Vista.Telemetry;

namespace Vista.Exchanges;

public sealed partial class Exchange
{
    private const string JudgesOwn = "judge";

    private bool _isSampled;
    private TimeSpan _waitedForJudge;

    /// <summary>
    /// As <see cref="Check"/>, and waits for the judge where there is one. Without this, <see cref="Complete"/> asks it in the background.
    /// </summary>
    /// <param name="answer">The answer.</param>
    /// <param name="cancellationToken">Ends the wait, which leaves Vista's own verdict and throws nothing.</param>
    /// <returns>The check, which is also <see cref="ExchangeReport.Gap"/>, or null when none is expected.</returns>
    public async Task<GapReport?> JudgeAsync(ExchangeAnswer answer, CancellationToken cancellationToken)
    {
        Check(answer);
        if (!IsComplete && Enqueue() is { } asked)
        {
            var started = _pipeline.Time.GetTimestamp();
            Report.Gap = await AskJudgeAsync(asked, cancellationToken).ConfigureAwait(false);
            _waitedForJudge += _pipeline.Time.GetElapsedTime(started);
        }

        return Report.Gap;
    }

    /// <summary>The judge's own calls are neither checked nor edited. Over HTTP they are known by their system message.</summary>
    private static ExchangeRequest SpareJudge(ExchangeRequest request) =>
        Judge.IsAsking || request.Messages is [{ Role: MessageRole.System, Parts: [JudgePrompt.Instructions] }, { Role: MessageRole.User }]
            ? request with { Gap = GapMode.Off, ReadOnlyReason = JudgesOwn }
            : request;

    /// <summary>A case that waits keeps its exchange's prompt in memory.</summary>
    private long SizeOf(Case asked) =>
        asked.Source.Length + asked.Answer.Length + Report.Request.Messages.Sum(message => (long)message.Text.Length);

    /// <summary>Takes a place in the queue, once, if the answer is to be judged. <see cref="AskJudgeAsync"/> gives it back.</summary>
    private Case? Enqueue()
    {
        var options = _analyzer.Options.Judge;
        if (options.Ask is null || _isSampled || Report is not { Gap: { } gap, Source: { } source } || _checked?.Text is not { } text)
        {
            return null;
        }

        _isSampled = true;
        Case? asked = null;
        Guard(JudgesOwn, _ => asked = new Case(gap, source, text, Report.Question).Select(options));
        if (asked is not null && !_pipeline.JudgeQueue.TryEnter(SizeOf(asked), options.MaxQueued))
        {
            Report.Gap = gap with { Judge = JudgeOutcome.Dropped };
            Quietly(() => _pipeline.Metrics.Judged(Report.Request, JudgeOutcome.Dropped, duration: null));
            return null;
        }

        return asked;
    }

    private async Task<GapReport> AskJudgeAsync(Case asked, CancellationToken cancellationToken)
    {
        var (queue, time) = (_pipeline.JudgeQueue, _pipeline.Time);
        var started = time.GetTimestamp();
        var (gap, failure) = await Judge.AskAsync(asked, _analyzer, queue.Turns, time, cancellationToken).ConfigureAwait(false);
        queue.Leave(SizeOf(asked));
        var outcome = gap.Judge!.Value;
        Quietly(() => _pipeline.Metrics.Judged(Report.Request, outcome, time.GetElapsedTime(started)));
        Quietly(() => _pipeline.Log.Judged(Report.Id, outcome, failure));
        return gap;
    }

    /// <summary>Marks the report as pending if the judge is to be asked, and gives the work to start once observers have it.</summary>
    private Task<Task<ExchangeReport>>? PrepareJudgeLater()
    {
        if (Enqueue() is not { } asked)
        {
            return null;
        }

        // A task takes its execution context as it is made, and must not keep the caller's request alive.
        using (ExecutionContext.SuppressFlow())
        {
            var work = new Task<Task<ExchangeReport>>(() => JudgeLaterAsync(asked));
            (Report.Gap, Report.Judged) = (asked.Gap with { Judge = JudgeOutcome.Pending }, work.Unwrap());
            return work;
        }
    }

    /// <summary>Asks the judge about an exchange that has ended, and reports the check that <see cref="Complete"/> held back.</summary>
    private async Task<ExchangeReport> JudgeLaterAsync(Case asked)
    {
        var startedAt = _pipeline.Time.GetUtcNow();
        var judged = Report.With(await AskJudgeAsync(asked, CancellationToken.None).ConfigureAwait(false));
        Guard("telemetry", _ => _pipeline.Log.Checked(judged, _analyzer));
        Guard("telemetry", _ => _pipeline.Metrics.Checked(judged));
        Guard("telemetry", _ => ExchangeSpan.Judged(Activity, judged, startedAt, _analyzer.Options.CaptureContent));
        foreach (var observer in _pipeline.Observers)
        {
            Guard("observer", _ => observer.OnJudged(judged));
        }

        return judged;
    }
}
