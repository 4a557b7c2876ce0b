using Microsoft.Extensions.AI;
using Vista.Exchanges;

namespace Vista.Extensions.AI;

/// <summary>Reads and edits the messages of a chat client.</summary>
internal static class ChatMessages
{
    /// <summary>Why a text that a client may send as the provider's own object is not edited.</summary>
    public const string Raw = "raw";

    public static List<PromptMessage> Read(IEnumerable<ChatMessage> messages)
    {
        var (read, matcher) = (new List<PromptMessage>(), new ToolCallMatcher());
        foreach (var message in messages)
        {
            read.Add(Read(message, matcher, read));
        }

        return read;
    }

    /// <summary>Says whether a client may send the provider's own object in place of the text. Only the caller can edit that.</summary>
    public static bool IsSentRaw(ChatMessage message)
    {
        if (MessageText.RoleOf(message.Role.Value) is not (MessageRole.System or MessageRole.User))
        {
            return false;
        }

        // A workflow hands one agent's answer to the next as a user message. Its client stamped it, and its objects are
        // what the text was read from.
        var mayBeAnAnswer = message.MessageId is not null || message.CreatedAt is not null;
        return message.Contents.OfType<TextContent>().Select(content => content.RawRepresentation).Append(message.RawRepresentation)
            .Any(raw => raw is not null && (!mayBeAnAnswer || IsOnlyForRequests(raw)));
    }

    /// <summary>Copies a message that was read, with what has been learnt of it since.</summary>
    public static PromptMessage With(this PromptMessage message, bool hasUnreadContent, IReadOnlyList<PartFacts> facts) =>
        new(message.Role, message.Parts) { HasUnreadContent = hasUnreadContent, ToolCalls = message.ToolCalls, Facts = facts };

    public static ChatMessage Edit(ChatMessage message, TextEdit edit)
    {
        var role = MessageText.RoleOf(message.Role.Value);
        var (index, original) = message.Contents.Index().Where(content => IsPart(content.Item, role)).ElementAt(edit.Part);
        AIContent edited = original is FunctionResultContent result
            ? new FunctionResultContent(result.CallId, ToolResult.Of(result.Result).ReplaceWith(edit.Text)) { Exception = result.Exception }
            : new TextContent(edit.Text);
        (edited.AdditionalProperties, edited.Annotations) = (original.AdditionalProperties, original.Annotations);
        var copy = message.Clone();
        copy.Contents = [.. message.Contents];
        copy.Contents[index] = edited;
        return copy;
    }

    private static PromptMessage Read(ChatMessage message, ToolCallMatcher matcher, List<PromptMessage> earlier)
    {
        var role = MessageText.RoleOf(message.Role.Value);
        var (parts, facts, calls) = (new List<string>(1), new List<PartFacts>(1), new List<ToolCall>());
        var hasUnread = IsSentRaw(message) && HoldsMoreThanText(message);
        foreach (var content in message.Contents)
        {
            hasUnread |= IsUnread(content, role);
            if (content is FunctionCallContent call)
            {
                calls.Add(ToolCalls.Of(call.Name, call.Arguments));
                matcher.Add(call.CallId, calls[^1]);
            }
            else if (IsPart(content, role))
            {
                var answer = content as FunctionResultContent;
                var text = answer is null ? new(((TextContent)content).Text) : ToolResult.Of(answer.Result);
                var isRaw = role == MessageRole.Tool && (content.RawRepresentation ?? message.RawRepresentation) is not null;
                hasUnread |= text.HasUnreadContent;
                parts.Add(text.Text);
                facts.Add(new()
                {
                    ResultOf = answer is null ? null : matcher.Find(answer.CallId, name: null),
                    IsJson = text.IsJson,
                    ReadOnlyReason = isRaw ? Raw : text.ReadOnlyReason,
                });
            }

            MarkBreakpoint(content.AdditionalProperties, facts, earlier);
        }

        MarkBreakpoint(message.AdditionalProperties, facts, earlier);
        return new(role, parts)
        {
            HasUnreadContent = hasUnread,
            ToolCalls = calls,
            Facts = facts.TrueForAll(part => part == default) ? [] : facts,
        };
    }

    // A breakpoint on an image or a call falls to the last text before it, which may be in an earlier message.
    private static void MarkBreakpoint(AdditionalPropertiesDictionary? properties, List<PartFacts> facts, List<PromptMessage> earlier)
    {
        if (!RequestOptions.HasCacheBreakpoint(properties))
        {
            return;
        }

        if (facts.Count > 0)
        {
            facts[^1] = facts[^1] with { EndsCachedPrefix = true };
        }
        else if (earlier.FindLastIndex(message => message.Parts.Count > 0) is >= 0 and var index)
        {
            var message = earlier[index];
            var last = message.Parts.Count - 1;
            earlier[index] = message.With(
                message.HasUnreadContent,
                [.. Enumerable.Range(0, last).Select(message.FactsOf), message.FactsOf(last) with { EndsCachedPrefix = true }]);
        }
    }

    private static bool IsPart(AIContent content, MessageRole role) =>
        content is TextContent || (content is FunctionResultContent && role == MessageRole.Tool);

    // The list is of what is known to hold no source, so that a new kind of content counts as unread.
    private static bool IsUnread(AIContent content, MessageRole role) => content switch
    {
        TextContent or TextReasoningContent or UsageContent or ErrorContent => false,
        FunctionCallContent or InputRequestContent or InputResponseContent => false,
        FunctionResultContent => role != MessageRole.Tool,
        _ => true,
    };

    private static bool HoldsMoreThanText(ChatMessage message) =>
        message.Text.Length == 0 || message.RawRepresentation.Items("Content").Any(part => part.Property("Text") is null);

    // OpenAI's SDK has UserChatMessage and the like, and Anthropic's has TextBlockParam.
    private static bool IsOnlyForRequests(object raw) =>
        raw is not ChatMessage
        && raw.GetType().Name is var name
        && (name.EndsWith("ChatMessage", StringComparison.Ordinal) || name.EndsWith("Param", StringComparison.Ordinal));
}
