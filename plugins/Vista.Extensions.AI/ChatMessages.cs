using Microsoft.Extensions.AI;
using Vista.Exchanges;

namespace Vista.Extensions.AI;

/// <summary>Reads and edits one message of a chat client.</summary>
internal static class ChatMessages
{
    public static PromptMessage Read(ChatMessage message)
    {
        var role = MessageText.RoleOf(message.Role.Value);
        var texts = message.Contents.OfType<TextContent>().Select(content => content.Text);
        var results = role == MessageRole.Tool
            ? message.Contents.OfType<FunctionResultContent>().Select(content => MessageText.OfToolResult(content.Result)).ToList()
            : [];
        return new(role, [.. texts, .. results.Select(result => result.Text)])
        {
            HasUnreadContent = results.Exists(result => result.HasUnreadContent)
                || message.Contents.Any(content => IsUnread(content, role))
                || (IsSentRaw(message) && HoldsMoreThanText(message)),
        };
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

    public static ChatMessage Edit(ChatMessage message, TextEdit edit)
    {
        var (index, original) = message.Contents.Index().Where(content => content.Item is TextContent).ElementAt(edit.Part);
        var copy = message.Clone();
        copy.Contents = [.. message.Contents];
        copy.Contents[index] = new TextContent(edit.Text)
        {
            AdditionalProperties = original.AdditionalProperties,
            Annotations = original.Annotations,
        };
        return copy;
    }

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
