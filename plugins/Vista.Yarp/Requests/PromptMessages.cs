using System.Text;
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
        var calls = prompt.Calls?.Resolve(body) ?? [];
        for (var rest = prompt.Entries; !rest.IsEmpty;)
        {
            var (count, parts) = (0, 0);
            for (; count < rest.Length && rest[count].Message == rest[0].Message && rest[count].Role == rest[0].Role; count++)
            {
                parts += rest[count].Kind == PromptTextKind.Part ? 1 : 0;
            }

            messages.Add(ToMessage(body, rest[..count], new string[parts], calls));
            rest = rest[count..];
        }

        return messages;
    }

    private static PromptMessage ToMessage(ReadOnlySpan<byte> body, ReadOnlySpan<PromptText> run, string[] parts, ToolCall?[] calls)
    {
        List<AttachedDocument>? documents = null;
        List<ToolCall>? made = null;
        PartFacts[]? facts = null;
        var (count, hasUnread) = (0, false);
        foreach (var entry in run)
        {
            var text = entry.Has(PartTraits.Json) ? Encoding.UTF8.GetString(entry.In(body)) : JsonString.Decode(entry.In(body));
            hasUnread |= entry.Kind == PromptTextKind.Unread;
            if (entry.Kind == PromptTextKind.Part)
            {
                if (entry.Traits != PartTraits.None || entry.Call > 0)
                {
                    (facts ??= new PartFacts[parts.Length])[count] = FactsOf(entry, calls);
                }

                parts[count++] = text;
            }
            else if (entry.Kind == PromptTextKind.DocumentEnd)
            {
                (documents ??= []).Add(new(count - entry.DocumentParts, entry.DocumentParts, text.Length > 0 ? text : null));
            }
            else if (entry.Kind == PromptTextKind.Call)
            {
                (made ??= new(1)).Add(calls[entry.Call]!);
            }
        }

        return new(run[0].Role, parts)
        {
            HasUnreadContent = hasUnread,
            Documents = documents ?? (IReadOnlyList<AttachedDocument>)[],
            ToolCalls = made ?? (IReadOnlyList<ToolCall>)[],
            Facts = facts ?? [],
        };
    }

    private static PartFacts FactsOf(PromptText part, ToolCall?[] calls) => new()
    {
        ResultOf = part.Call > 0 ? calls[part.Call] : null,
        EndsCachedPrefix = part.Has(PartTraits.EndsCachedPrefix),
        IsJson = part.Has(PartTraits.Json),
        ReadOnlyReason = part.Has(PartTraits.Cited) ? Skips.Cited
            : part.Has(PartTraits.ServerTool) ? Skips.ServerTool
            : part.Has(PartTraits.Guarded) ? Skips.Guarded
            : null,
    };
}
