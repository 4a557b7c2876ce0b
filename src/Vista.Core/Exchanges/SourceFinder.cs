using Vista.Prompts;

namespace Vista.Exchanges;

/// <summary>Decides whether an answer is to be checked, and against what.</summary>
internal static class SourceFinder
{
    /// <summary>
    /// Opens the feedback of a second request. It has no word that stripping could take, so that it is recognized further on.
    /// </summary>
    public const string RetryOpening = "Automatic comparison with source text found problems:";

    /// <summary>
    /// Gives null when the answer is not to be checked, and <see cref="Source.None"/> when it would be but has no source.
    /// </summary>
    public static Source? Find(PromptLayout prompt, GapMode mode)
    {
        if (mode == GapMode.Off || prompt.Messages.Count == 0)
        {
            return null;
        }

        prompt = FirstPrompt(prompt);
        var source = SummaryRequest.FindSource(prompt);
        if (mode == GapMode.Grounded)
        {
            source = source?.Text.Length > 0 ? source : QuestionSource.Find(prompt) ?? source;
            return source?.Text.Length > 0 ? source with { Passages = prompt.Passages } : source;
        }

        return mode != GapMode.Always || source?.Text.Length > 0 ? source
            : prompt.HasUnreadContentFrom(0) ? Source.None
            : Source.Of(prompt.Messages, .., _ => true);
    }

    /// <summary>Gives the prompt that a second request repeats, which holds its source. Any other prompt is left as it is.</summary>
    public static PromptLayout FirstPrompt(PromptLayout prompt) =>
        prompt.Messages is [_, .., { Role: MessageRole.Assistant }, { Role: MessageRole.User } last]
        && last.Text.StartsWith(RetryOpening, StringComparison.Ordinal)
            ? new PromptLayout([.. prompt.Messages.SkipLast(2)])
            : prompt;
}
