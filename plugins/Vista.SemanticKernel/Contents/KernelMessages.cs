using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.SemanticKernel;
using Vista.Exchanges;
using Vista.Extensions.AI;

namespace Vista.SemanticKernel.Contents;

/// <summary>Reads and edits the kernel's chat messages.</summary>
internal static class KernelMessages
{
    private static readonly JsonSerializerOptions ConnectorsJson =
        new(JsonSerializerOptions.Default) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    // Each as a connector's property, and as a key of the settings that any connector takes.
    private static readonly (string Property, string Key)[] SourceSettings =
    [
        ("AzureChatDataSource", "azure_chat_data_source"),
        ("WebSearchOptions", "web_search_options"),
        ("CachedContent", "cached_content"),
    ];

    public static ExchangeRequest Request(
        IReadOnlyList<PromptMessage> messages, PromptExecutionSettings? settings, ModelInfo model, string route, bool isStreaming)
    {
        if (messages is [.., var last] && ProviderAddsSources(settings))
        {
            messages = [.. messages.SkipLast(1), new(last.Role, last.Parts) { HasUnreadContent = true }];
        }

        return new() { Messages = messages, Provider = model.Provider, Model = model.Model, Route = route, IsStreaming = isStreaming };
    }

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
        var results = role == MessageRole.Tool ? message.Items.OfType<FunctionResultContent>().Select(Read).ToList() : [];

        // A connector writes a tool's result twice, as text and as a result.
        return new(role, texts.Count == 0 ? [.. results.Select(result => result.Text)] : texts)
        {
            HasUnreadContent = results.Exists(result => result.HasUnreadContent) || message.Items.Any(item => IsUnread(item, role)),
        };
    }

    private static (string Text, bool HasUnreadContent) Read(FunctionResultContent item) => item.Result switch
    {
        ChatMessageContent message => (message.ToString(), false),
        KernelContent and not TextContent => ("", true),
        Exception exception => (exception.Message, false),
        var result => MessageText.OfToolResult(result, ConnectorsJson),
    };

    // The model's own calls, reasoning and annotations hold no source.
    private static bool IsUnread(KernelContent item, MessageRole role) => item switch
    {
        TextContent => false,
        FunctionResultContent => role != MessageRole.Tool,
#pragma warning disable SKEXP0001 // Images, audio and files have this one base type.
        BinaryContent => true,
#pragma warning restore SKEXP0001
        _ => role != MessageRole.Assistant,
    };

    private static bool ProviderAddsSources(PromptExecutionSettings? settings) => SourceSettings.Any(setting =>
        settings.Property(setting.Property) is not null || settings?.ExtensionData?.ContainsKey(setting.Key) == true);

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
