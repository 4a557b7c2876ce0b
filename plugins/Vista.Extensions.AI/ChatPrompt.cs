using Microsoft.Extensions.AI;
using Vista.Exchanges;

namespace Vista.Extensions.AI;

/// <summary>The arguments of one call to a chat client. <see cref="ChatOptions.Instructions"/> counts as a first system message.</summary>
internal sealed record ChatPrompt(IReadOnlyList<ChatMessage> Messages, ChatOptions? Options)
{
    private static readonly string[] RawHistorySettings = ["PreviousResponseId", "ConversationOptions", "CachedContent"];

    // Where the message that stands for the provider's history was put, among those that were read.
    private int _historyAt = int.MaxValue;

    private bool HasInstructions => !string.IsNullOrEmpty(Options?.Instructions);

    public ExchangeRequest Read(IChatClient client, ModelInfo model, bool isStreaming)
    {
        var messages = ChatMessages.Read(Messages);
        var raw = Options?.RawRepresentationFactory?.Invoke(client);
        if (HasInstructions)
        {
            messages.Insert(0, new(MessageRole.System, Options!.Instructions!));
        }

        if (ProviderKeepsHistory(raw))
        {
            _historyAt = messages.TakeWhile(message => message.Role == MessageRole.System).Count();
            messages.Insert(_historyAt, new(MessageRole.Assistant) { HasUnreadContent = true });
        }

        var request = new ExchangeRequest
        {
            Messages = messages,
            Tools = Options?.Tools is { } tools ? [.. tools.Select(RequestOptions.Define)] : [],
            ResponseFormatLength = RequestOptions.LengthOf((Options?.ResponseFormat as ChatResponseFormatJson)?.Schema),
            CachesAutomatically = raw.Property("CacheControl") is not null,
            Session = Options?.ConversationId,
            Provider = model.Provider,
            Model = model.Model,
            Route = "chat-client",
            IsStreaming = isStreaming,
            ReadOnlyReason = Messages.Any(ChatMessages.IsSentRaw) ? ChatMessages.Raw : null,
        };
        return request.WithIdentity(raw, Options?.AdditionalProperties);
    }

    /// <summary>Makes an edited copy of what was read, which shares every message and content that it does not change.</summary>
    public ChatPrompt Edit(IReadOnlyList<TextEdit> edits)
    {
        var messages = Messages.ToList();
        var options = Options;
        foreach (var edit in edits)
        {
            var index = edit.Message - (HasInstructions ? 1 : 0) - (edit.Message > _historyAt ? 1 : 0);
            if (index < 0)
            {
                options = Options!.Clone();
                options.Instructions = edit.Text;
            }
            else
            {
                messages[index] = ChatMessages.Edit(messages[index], edit);
            }
        }

        return new(messages, options);
    }

    /// <summary>Gives the prompt that follows <paramref name="response"/> with one more user message.</summary>
    public ChatPrompt Then(ChatResponse response, string text)
    {
        var message = new ChatMessage(ChatRole.User, text);
        var options = Options?.Clone();

        // Nobody would collect the answer of a second background job.
        options?.AllowBackgroundResponses = null;
        if (options?.ConversationId is null || response.ConversationId is null)
        {
            return new([.. Messages, .. response.Messages, message], options);
        }

        options.ConversationId = response.ConversationId;
        return new([message], options);
    }

    private bool ProviderKeepsHistory(object? raw) =>
        Options?.ConversationId is not null || (raw is not null && RawHistorySettings.Any(name => raw.Property(name) is not null));
}
