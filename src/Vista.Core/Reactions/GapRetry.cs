using Vista.Exchanges;

namespace Vista.Reactions;

/// <summary>Words the second request after a failed gap check, and judges its answer.</summary>
internal static class GapRetry
{
    private const string SummaryClosing =
        "Write the answer again, using only what the source says. Follow the earlier instructions, and give only the new answer.";

    private const string AnswerClosing =
        "Answer the question again, using only what the source says. If it does not give the answer, say so. " +
        "Follow the earlier instructions, and give only the new answer.";

    public static bool IsFailure(GapReport gap) => gap.Verdict is GapVerdict.Gaps or GapVerdict.Unsupported;

    /// <summary>Gives the conversation so far, the failed answer and the feedback, to be checked against the same source.</summary>
    public static ExchangeRequest Request(ExchangeReport failed, GapReport gap) => failed.Request with
    {
        Messages =
        [
            .. failed.Request.Messages,
            new(MessageRole.Assistant, failed.Answer?.Text ?? ""),
            new(MessageRole.User, Feedback(gap, failed.Question is null ? SummaryClosing : AnswerClosing)),
        ],
        Source = failed.Checked,
    };

    /// <summary>
    /// A pass beats a failure, and between failures the higher score wins. A tie, or an unchecked answer, keeps the first.
    /// </summary>
    public static bool IsBetter(GapReport? second, GapReport first) =>
        second is not null && (second.Verdict == GapVerdict.Pass || (IsFailure(second) && second.Score > first.Score));

    /// <summary>
    /// For a question, coverage is nothing to go by: between failures the lower risk wins, and then the higher support. An answer that
    /// admits that the source does not say beats one that made something up.
    /// </summary>
    public static bool IsBetterAnswer(ExchangeReport? second, GapReport first) => second?.Gap switch
    {
        { Verdict: GapVerdict.Pass } => true,
        { Verdict: GapVerdict.Unsupported } gap => (gap.Risk, -gap.Support).CompareTo((first.Risk, -first.Support)) < 0,
        { Skipped: "refusal" or "no-claims" } => second.Answer?.Kind == AnswerKind.Text && !string.IsNullOrWhiteSpace(second.Answer.Text),
        _ => false,
    };

    private static string Feedback(GapReport gap, string closing) =>
        string.Join('\n', [SourceFinder.RetryOpening, .. gap.Feedback.Select(line => $"- {line}"), closing]);
}
