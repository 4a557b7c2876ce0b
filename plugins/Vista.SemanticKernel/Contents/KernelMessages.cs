using Microsoft.SemanticKernel;
using Vista.Exchanges;
using Vista.Extensions.AI;

namespace Vista.SemanticKernel.Contents;

/// <summary>Reads and edits the kernel's chat messages.</summary>
internal static class KernelMessages
{
    public static ExchangeRequest Request(IReadOnlyList<PromptMessage> messages, ModelInfo model, string route, bool isStreaming) =>
        new() { Messages = messages, Provider = model.Provider, Model = model.Model, Route = route, IsStreaming = isStreaming };

    public static IReadOnlyList<PromptMessage> Read(IEnumerable<ChatMessageContent> messages) => [.. messages.Select(Read)];

    /// <summary>Makes an edited list, which shares every message and item that it does not change.</summary>
    public static IReadOnlyList<ChatMessageContent> Edit(IEnumerable<ChatMessageContent> messages, IReadOnlyList<TextEdit> edits)
    {
        var edited = messages.ToList();
        foreach (var edit in edits)
        {
            edited[edit.Message] = Edit(edited[edit.Message], edit);
        }

        return edited;
    }

    private static PromptMessage Read(ChatMessageContent message)
    {
        var role = MessageText.RoleOf(message.Role.Label);
        List<string> texts = [.. message.Items.OfType<TextContent>().Select(item => item.Text ?? "")];

        // A connector writes a tool's result twice, as text and as a result.
        return role == MessageRole.Tool && texts.Count == 0
            ? new(role, [.. message.Items.OfType<FunctionResultContent>().Select(item => MessageText.OfToolResult(item.Result))])
            : new(role, texts);
    }

    private static ChatMessageContent Edit(ChatMessageContent message, TextEdit edit)
    {
        var (index, item) = message.Items.Index().Where(item => item.Item is TextContent).ElementAt(edit.Part);
        var copy = new ChatMessageContent(
            message.Role, [.. message.Items], message.ModelId, message.InnerContent, metadata: message.Metadata)
        {
            MimeType = message.MimeType,
#pragma warning disable SKEXP0001 // Connectors send the author's name, so a copy must keep it.
            AuthorName = message.AuthorName,
#pragma warning restore SKEXP0001
        };
        copy.Items[index] = new TextContent(edit.Text, item.ModelId, item.InnerContent, ((TextContent)item).Encoding, item.Metadata)
        {
            MimeType = item.MimeType,
        };
        return copy;
    }
}
