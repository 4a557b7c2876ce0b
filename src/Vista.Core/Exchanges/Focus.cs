using Vista.Prompts;
using Vista.Scoring;

namespace Vista.Exchanges;

/// <summary>The text of a prompt that its top words are taken from.</summary>
/// <param name="Message">The index of its message.</param>
/// <param name="Question">Where it is, when it is a question that comes with material. Otherwise it is the whole message.</param>
/// <param name="IsLast">Whether that message is the last user text.</param>
internal readonly record struct Focus(int Message, TextSpan? Question, bool IsLast)
{
    public static Focus? Of(PromptLayout prompt)
    {
        var last = prompt.LastUserText;
        if (last < 0)
        {
            return null;
        }

        // A task such as "Summarize this" says nothing of what the call is about, and its material does.
        return prompt[last].HasGiven && prompt.Ask is { HasSubject: true } ask
            ? new Focus(ask.Message, prompt[ask.Message].HasGiven ? ask.Span : null, ask.Message == last)
            : new Focus(last, null, IsLast: true);
    }

    /// <summary>Scores a whole message, in agreement with the top words that it had as the last.</summary>
    public static RelevanceMap Score(Scorer scorer, PromptLayout prompt, int message) => MessageScorer.Score(
        scorer, prompt.DocumentOf(message), prompt[message] is { HasGiven: true, Ask: { HasSubject: true } ask } ? ask.Span : null);
}
