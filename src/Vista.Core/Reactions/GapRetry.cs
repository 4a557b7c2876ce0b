using Vista.Exchanges;

namespace Vista.Reactions;

/// <summary>Words the second request after a failed gap check, and judges its answer.</summary>
internal static class GapRetry
{
    // It has no word that stripping could take, so that it can be recognized further on.
    private const string Opening = "Automatic comparison with source text found problems:";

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
        Source = failed.Source,
    };

    /// <summary>
    /// A pass beats a failure, and between failures the higher score wins. A tie, or an unchecked answer, keeps the first.
    /// </summary>
    public static bool IsBetter(GapReport? second, GapReport first) =>
        second is not null && (second.Verdict == GapVerdict.Pass || (IsFailure(second) && second.Score > first.Score));

    /// <summary>Gives the prompt that a second request repeats, which holds its source. Any other prompt is left as it is.</summary>
    public static IReadOnlyList<PromptMessage> FirstPrompt(IReadOnlyList<PromptMessage> messages) =>
        messages is [_, .., { Role: MessageRole.Assistant }, { Role: MessageRole.User } last]
        && last.Text.StartsWith(Opening, StringComparison.Ordinal)
            ? [.. messages.SkipLast(2)]
            : messages;

    private static string Feedback(GapReport gap) => string.Join(
        '\n',
        [
            Opening,
            .. gap.Feedback.Select(line => $"- {line}"),
            "Write the answer again, using only what the source says. Follow the earlier instructions, and give only the new answer.",
        ]);
}
