using Vista.Exchanges;

namespace Vista.Reactions;

/// <summary>Words the second request after a failed gap check, and judges its answer.</summary>
internal static class GapRetry
{
    public static bool IsFailure(GapReport gap) => gap.Verdict is GapVerdict.Gaps or GapVerdict.Unsupported;

    /// <summary>Gives the conversation so far, the failed answer and the feedback, to be checked against the same source.</summary>
    public static ExchangeRequest Request(ExchangeReport failed, GapReport gap) => failed.Request with
    {
        Messages =
        [
            .. failed.Request.Messages,
            new(MessageRole.Assistant, failed.Answer?.Text ?? ""),
            new(MessageRole.User, Feedback(gap)),
        ],
        Source = failed.Checked,
    };

    /// <summary>
    /// A pass beats a failure, and between failures the higher score wins. A tie, or an unchecked answer, keeps the first.
    /// </summary>
    public static bool IsBetter(GapReport? second, GapReport first) =>
        second is not null && (second.Verdict == GapVerdict.Pass || (IsFailure(second) && second.Score > first.Score));

    private static string Feedback(GapReport gap) => string.Join(
        '\n',
        [
            SourceFinder.RetryOpening,
            .. gap.Feedback.Select(line => $"- {line}"),
            "Write the answer again, using only what the source says. Follow the earlier instructions, and give only the new answer.",
        ]);
}
