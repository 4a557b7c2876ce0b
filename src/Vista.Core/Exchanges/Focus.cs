using Vista.Prompts;
using Vista.Scoring;

namespace Vista.Exchanges;

/// <summary>The text of a prompt that its top words are taken from.</summary>
/// <param name="Message">The index of its message.</param>
/// <param name="Question">Where it is, when it is a question that comes with material. Otherwise it is the whole message.</param>
/// <param name="IsLast">Whether that message is the last user text.</param>
internal readonly record struct Focus(int Message, TextSpan? Question, bool IsLast)
{
    /// <summary>Up to this length, one line without tags has too little material to drown its question.</summary>
    private const int LongestRemark = 400;

    public static Focus? Of(PromptLayout prompt)
    {
        var last = prompt.LastUserText;
        if (last < 0)
        {
            return null;
        }

        // A task such as "Summarize this" says nothing of what the call is about, and its material does.
        return HasGiven(prompt, last) && prompt.Ask is { HasSubject: true } ask
            ? new Focus(ask.Message, HasGiven(prompt, ask.Message) ? ask.Span : null, ask.Message == last)
            : new Focus(last, null, IsLast: true);
    }

    /// <summary>Scores a whole message, in agreement with the top words that it had as the last.</summary>
    public static RelevanceMap Score(Scorer scorer, PromptLayout prompt, int message)
    {
        var question = HasGiven(prompt, message) && prompt[message].Ask is { HasSubject: true } ask ? ask.Span : (TextSpan?)null;
        return MessageScorer.Score(scorer, prompt.DocumentOf(message), question);
    }

    /// <summary>Most calls are a short remark, whose layout would cost as much as the rest of the call.</summary>
    public static bool HasGiven(PromptLayout prompt, int message)
    {
        var text = prompt.Messages[message].Text;
        var mayBeAppended = message > 0 && prompt.Messages[message - 1].Role == MessageRole.User;
        var isRemark = text.Length <= LongestRemark && !text.AsSpan().ContainsAny('\n', '<');
        return (mayBeAppended || !isRemark) && prompt[message].HasGiven;
    }
}
