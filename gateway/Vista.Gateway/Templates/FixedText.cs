using Vista.Exchanges;
using Vista.Prompts;

namespace Vista.Gateway.Templates;

/// <summary>Picks what an application may have written: all but material, examples and the user's question.</summary>
internal static class FixedText
{
    /// <summary>A longer ask is a task that the application describes, even if it has a question in it.</summary>
    public const int LongestQuestion = 300;

    /// <summary>Gives the system messages that open a conversation. Later ones are reminders, which come and go.</summary>
    public static List<int> SystemMessages(PromptLayout prompt) => Turn(prompt, 0, MessageRole.System);

    /// <summary>Gives the user's messages of the last turn if they bring material, and else those of the first.</summary>
    public static List<int> UserMessages(PromptLayout prompt)
    {
        var last = Turn(prompt, prompt.TurnOf(prompt.LastUserText), MessageRole.User);
        return last.Exists(message => Focus.HasGiven(prompt, message) && prompt[message].Has(StretchRole.Material))
            ? last
            : Turn(prompt, 0, MessageRole.User);
    }

    public static List<PromptSpan> In(PromptLayout prompt, List<int> messages)
    {
        List<PromptSpan> spans = [];
        var hasMaterial = messages.Exists(message => prompt[message].HasGiven);
        foreach (var message in messages)
        {
            var (layout, position, followsGiven) = (prompt[message], 0, false);
            foreach (var stretch in layout.Stretches)
            {
                if (stretch.IsGiven || stretch.Role == StretchRole.Example
                    || (stretch.Role == StretchRole.Ask && IsUsers(layout, stretch, hasMaterial)))
                {
                    // The labels between two passages come once for each.
                    Add(stretch.IsGiven && followsGiven ? position : stretch.Span.Start);
                    position = stretch.Span.End;
                }

                followsGiven = stretch.IsGiven;
            }

            Add(layout.Document.Text.Length);

            void Add(int end)
            {
                if (end > position)
                {
                    spans.Add(new(message, position, end - position));
                }
            }
        }

        return spans;
    }

    /// <summary>"Summarize this" and "What does the text say?" are the application's own, whatever the material is.</summary>
    private static bool IsUsers(MessageLayout layout, Stretch ask, bool hasMaterial) =>
        ask.IsDeclared || (hasMaterial && ask.Span.Length <= LongestQuestion && layout.Ask is { IsQuestion: true, HasSubject: true });

    /// <summary>Gives the messages of one role from a place up to the model's next words, if it is not the model that opens.</summary>
    private static List<int> Turn(PromptLayout prompt, int start, MessageRole role)
    {
        var (found, hasUser) = (new List<int>(), false);
        for (var i = Math.Max(0, start); i < prompt.Messages.Count && !(hasUser && prompt.Messages[i].Role == MessageRole.Assistant); i++)
        {
            hasUser |= prompt.Messages[i].Role == MessageRole.User;
            if (prompt.Messages[i].Role == role)
            {
                found.Add(i);
            }
        }

        return found;
    }
}
