using Vista.Exchanges;
using Vista.Yarp.Json;

namespace Vista.Yarp.Requests;

/// <summary>Makes the strings of a prompt.</summary>
internal static class PromptMessages
{
    /// <summary>Gives the messages. One that mixes a user's text with tool results or documents becomes one for each run.</summary>
    public static List<PromptMessage> Of(ReadOnlySpan<byte> body, Prompt prompt)
    {
        var messages = new List<PromptMessage>();
        for (var rest = prompt.Entries; !rest.IsEmpty;)
        {
            var (count, parts) = (0, 0);
            for (; count < rest.Length && rest[count].Message == rest[0].Message && rest[count].Role == rest[0].Role; count++)
            {
                parts += rest[count].Kind == PromptTextKind.Part ? 1 : 0;
            }

            messages.Add(ToMessage(body, rest[..count], new string[parts]));
            rest = rest[count..];
        }

        return messages;
    }

    private static PromptMessage ToMessage(ReadOnlySpan<byte> body, ReadOnlySpan<PromptText> run, string[] parts)
    {
        List<AttachedDocument>? documents = null;
        var (count, hasUnread) = (0, false);
        foreach (var entry in run)
        {
            var text = JsonString.Decode(entry.In(body));
            hasUnread |= entry.Kind == PromptTextKind.Unread;
            if (entry.Kind == PromptTextKind.Part)
            {
                parts[count++] = text;
            }
            else if (entry.Kind == PromptTextKind.DocumentEnd)
            {
                (documents ??= []).Add(new(count - entry.DocumentParts, entry.DocumentParts, text.Length > 0 ? text : null));
            }
        }

        return new(run[0].Role, parts) { HasUnreadContent = hasUnread, Documents = documents ?? (IReadOnlyList<AttachedDocument>)[] };
    }
}
