using Microsoft.Extensions.AI;
using Vista.Exchanges;

namespace Vista.Extensions.AI;

/// <summary>The arguments of one call to a chat client. <see cref="ChatOptions.Instructions"/> counts as a first system message.</summary>
internal sealed record ChatPrompt(IReadOnlyList<ChatMessage> Messages, ChatOptions? Options)
{
    private bool HasInstructions => !string.IsNullOrEmpty(Options?.Instructions);

    public ExchangeRequest Read(ModelInfo model, bool isStreaming) => new()
    {
        Messages = HasInstructions
            ? [new(MessageRole.System, Options!.Instructions!), .. Messages.Select(Read)]
            : [.. Messages.Select(Read)],
        Provider = model.Provider,
        Model = model.Model,
        Route = "chat-client",
        IsStreaming = isStreaming,
        ReadOnlyReason = Messages.Any(IsSentRaw) ? "raw" : null,
    };

    /// <summary>Makes an edited copy, which shares every message and content that it does not change.</summary>
    public ChatPrompt Edit(IReadOnlyList<TextEdit> edits)
    {
        var messages = Messages.ToList();
        var options = Options;
        foreach (var edit in edits)
        {
            var index = HasInstructions ? edit.Message - 1 : edit.Message;
            if (index < 0)
            {
                options = Options!.Clone();
                options.Instructions = edit.Text;
            }
            else
            {
                messages[index] = Edit(messages[index], edit);
            }
        }

        return new(messages, options);
    }

    /// <summary>Gives the prompt that follows <paramref name="response"/> with one more user message.</summary>
    public ChatPrompt Then(ChatResponse response, string text)
    {
        var message = new ChatMessage(ChatRole.User, text);
        if (Options?.ConversationId is null || response.ConversationId is null)
        {
            return new([.. Messages, .. response.Messages, message], Options);
        }

        var options = Options.Clone();
        options.ConversationId = response.ConversationId;
        return new([message], options);
    }

    private static PromptMessage Read(ChatMessage message)
    {
        var role = MessageText.RoleOf(message.Role.Value);
        var texts = message.Contents.OfType<TextContent>().Select(content => content.Text);
        var results = message.Contents.OfType<FunctionResultContent>().Select(content => MessageText.OfToolResult(content.Result));
        return new(role, role == MessageRole.Tool ? [.. texts, .. results] : [.. texts]);
    }

    // A client sends the provider's own object in place of the text when it finds one, and only the caller can edit that.
    private static bool IsSentRaw(ChatMessage message) =>
        MessageText.RoleOf(message.Role.Value) is MessageRole.System or MessageRole.User
        && (message.RawRepresentation is not null || message.Contents.Any(item => item is TextContent { RawRepresentation: not null }));

    private static ChatMessage Edit(ChatMessage message, TextEdit edit)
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
}
