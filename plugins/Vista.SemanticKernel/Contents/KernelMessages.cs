using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Vista.Exchanges;
using Vista.Extensions.AI;

namespace Vista.SemanticKernel.Contents;

/// <summary>Reads and edits the kernel's chat messages.</summary>
internal static class KernelMessages
{
    private const string ToolIdKey = "ChatCompletionsToolCall.Id";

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
        IReadOnlyList<PromptMessage> messages, PromptExecutionSettings? settings, Kernel? kernel, ModelInfo model, string route,
        bool isStreaming)
    {
        if (messages is [.., var last] && ProviderAddsSources(settings))
        {
            messages = [.. messages.SkipLast(1), last.With(hasUnreadContent: true, last.Facts)];
        }

        var request = new ExchangeRequest
        {
            Messages = messages,
            Tools = KernelTools.Offered(settings, kernel),
            Provider = model.Provider,
            Model = model.Model,
            Route = route,
            IsStreaming = isStreaming,
        };
        return request.WithIdentity(settings, settings?.ExtensionData!);
    }

    public static IReadOnlyList<PromptMessage> Read(IEnumerable<ChatMessageContent> messages, string? resultsReadOnlyReason = null)
    {
        var matcher = new ToolCallMatcher();
        return [.. messages.Select(message => Read(message, matcher, resultsReadOnlyReason))];
    }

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

    private static PromptMessage Read(ChatMessageContent message, ToolCallMatcher matcher, string? resultsReadOnlyReason)
    {
        var role = MessageText.RoleOf(message.Role.Label);
        List<ToolCall> calls = [];
        foreach (var call in message.Items.OfType<FunctionCallContent>())
        {
            calls.Add(KernelTools.Describe(call));
            matcher.Add(call.Id, calls[^1]);
        }

        List<string> texts = [.. message.Items.OfType<TextContent>().Select(item => item.Text ?? "")];
        var hasUnread = message.Items.Any(item => IsUnread(item, role));
        if (role != MessageRole.Tool)
        {
            return new(role, texts) { HasUnreadContent = hasUnread, ToolCalls = calls };
        }

        var results = message.Items.OfType<FunctionResultContent>().Select(item => (Call: Find(item, matcher), Value: Read(item))).ToList();
        hasUnread |= results.Exists(result => result.Value.HasUnreadContent);

        // A connector's own kind of message keeps the result where a copy would lose it.
        var reason = resultsReadOnlyReason ?? (message.GetType() == typeof(ChatMessageContent) ? null : ToolResult.NotEditable);
        List<PartFacts> facts = [.. results.Select(result => new PartFacts
        {
            ResultOf = result.Call,
            IsJson = result.Value.IsJson,
            ReadOnlyReason = reason ?? result.Value.ReadOnlyReason,
        })];

        // A connector writes a tool's result twice, as text and as a result. An edit must be able to tell which belong together.
        if (texts.Count > 0 && texts.Count != results.Count)
        {
            var id = message.Metadata?.GetValueOrDefault(ToolIdKey)?.ToString();
            var call = results is [var first, ..] ? first.Call : matcher.Find(id, name: null);
            PartFacts each = new() { ResultOf = call, ReadOnlyReason = results.Count == 0 ? reason : ToolResult.NotEditable };
            facts = [.. texts.Select(_ => each)];
        }

        return new(role, texts.Count == 0 ? [.. results.Select(result => result.Value.Text)] : texts)
        {
            HasUnreadContent = hasUnread,
            Facts = facts,
        };
    }

    private static ToolCall? Find(FunctionResultContent result, ToolCallMatcher matcher)
    {
        var name = result.FunctionName is { } function ? KernelTools.NameOf(result.PluginName, function) : null;
        return matcher.Find(result.CallId, name) ?? (name is null ? null : new(name, "", 0));
    }

    private static ToolResult Read(FunctionResultContent item) => item.Result switch
    {
        ChatMessageContent message => new(message.ToString()),
        KernelContent and not TextContent => new("", HasUnreadContent: true),
        Exception exception => new(exception.Message),
        var result => ToolResult.Of(result, ConnectorsJson),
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
        var copy = new ChatMessageContent(
            message.Role, [.. message.Items], message.ModelId, message.InnerContent, metadata: message.Metadata)
        {
            MimeType = message.MimeType,
#pragma warning disable SKEXP0001 // Connectors send the author's name, so a copy must keep it.
            AuthorName = message.AuthorName,
#pragma warning restore SKEXP0001
        };
        Replace<TextContent>(copy.Items, edit.Part, item =>
            new(edit.Text, item.ModelId, item.InnerContent, item.Encoding, item.Metadata) { MimeType = item.MimeType });
        if (MessageText.RoleOf(message.Role.Label) == MessageRole.Tool)
        {
            Replace<FunctionResultContent>(copy.Items, edit.Part, item =>
                new(item.FunctionName, item.PluginName, item.CallId, Read(item).ReplaceWith(edit.Text)) { Metadata = item.Metadata });
        }

        return copy;
    }

    private static void Replace<T>(ChatMessageContentItemCollection items, int part, Func<T, T> edit)
        where T : KernelContent
    {
        if (items.Index().Where(item => item.Item is T).ElementAtOrDefault(part) is (var index, T original))
        {
            items[index] = edit(original);
        }
    }
}
