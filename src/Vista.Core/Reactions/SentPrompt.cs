using Vista.Exchanges;

namespace Vista.Reactions;

/// <summary>Recognizes a prompt, by its last user text, when it reaches a Vista layer nearer to the model.</summary>
/// <param name="messages">The prompt as the outer layer read it.</param>
/// <param name="edits">The changes that the outer layer made to it.</param>
internal sealed class SentPrompt(IReadOnlyList<PromptMessage> messages, IReadOnlyList<TextEdit> edits)
{
    // Middleware between two layers may wrap a text or redact parts of it, which mostly leaves one end as it was.
    private const int EndLength = 32;

    public IReadOnlyList<PromptMessage> Messages => messages;

    /// <summary>Gives the text of a message as it was sent.</summary>
    public string TextOf(int message) => string.Join(
        PromptMessage.PartSeparator,
        messages[message].Parts.Select((text, part) => edits.FirstOrDefault(e => e.Message == message && e.Part == part)?.Text ?? text));

    /// <summary>Gives the messages that follow this prompt in <paramref name="request"/>, or null when that is some other prompt.</summary>
    public IEnumerable<PromptMessage>? FindSequel(IReadOnlyList<PromptMessage> request)
    {
        var last = LastUser(messages, _ => true);
        if (LastUser(request, _ => true) < 0)
        {
            // A provider that keeps the conversation itself is sent only the tools' results. The message that stands for its history
            // is no news: that history is this prompt.
            var added = request.Where(message =>
                !message.IsCallers && message is not { Role: MessageRole.Assistant, HasUnreadContent: true, Parts: [] });
            return last < 0 ? [] : added.Any() ? added : null;
        }

        if (last < 0)
        {
            return null;
        }

        var sent = TextOf(last);
        var found = LastUser(request, text => Resembles(text, sent));
        return found < 0 ? null : request.Skip(found + messages.Count - last);
    }

    private static bool Resembles(ReadOnlySpan<char> text, ReadOnlySpan<char> sent)
    {
        sent = sent.Trim();
        var length = Math.Min(sent.Length, EndLength);
        return text.Contains(sent[..length], StringComparison.Ordinal) || text.Contains(sent[^length..], StringComparison.Ordinal);
    }

    private static int LastUser(IReadOnlyList<PromptMessage> prompt, Func<string, bool> matches)
    {
        var index = prompt.Count - 1;
        while (index >= 0 && !(prompt[index].Role == MessageRole.User && matches(prompt[index].Text)))
        {
            index--;
        }

        return index;
    }
}
