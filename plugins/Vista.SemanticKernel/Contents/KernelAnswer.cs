using System.Globalization;
using Microsoft.Extensions.AI;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Vista.Exchanges;
using Vista.Extensions.AI;
using FunctionCallContent = Microsoft.SemanticKernel.FunctionCallContent;
using TextContent = Microsoft.SemanticKernel.TextContent;

namespace Vista.SemanticKernel.Contents;

/// <summary>Gathers the first choice of an answer, from any form that a kernel gives results and chunks in.</summary>
internal sealed class KernelAnswer
{
    private readonly AnswerBuilder _answer = new();
    private bool _isRead;

    /// <summary>Gets whether the answer is a tool's result, which a connector returns when a filter stops its tool loop.</summary>
    public bool IsToolResult { get; private set; }

    public KernelAnswer Add(object? value)
    {
        switch (value)
        {
            case ChatResponse response:
                _answer.Add(response);
                break;
            case ChatResponseUpdate update:
                _answer.Add(update);
                break;
            case ChatMessageContent message:
                var text = string.Concat(message.Items.OfType<TextContent>().Select(item => item.Text));
                Add(text, message.Role, message.Items.Any(item => item is FunctionCallContent));
                AddDetails(message.ModelId, message.InnerContent, message.Metadata);
                break;
            case StreamingChatMessageContent { ChoiceIndex: 0 } chunk:
                Add(chunk.Content, chunk.Role, chunk.Items.Any(item => item is StreamingFunctionCallUpdateContent));
                AddDetails(chunk.ModelId, chunk.InnerContent, chunk.Metadata);
                break;
            case TextContent content:
                _answer.AddText(content.Text);
                AddDetails(content.ModelId, content.InnerContent, content.Metadata);
                break;
            case StreamingTextContent { ChoiceIndex: 0 } chunk:
                _answer.AddText(chunk.Text);
                AddDetails(chunk.ModelId, chunk.InnerContent, chunk.Metadata);
                break;
            case IReadOnlyList<KernelContent> { Count: > 0 } choices:
                return Add(choices[0]);
            case string { Length: > 0 } piece:
                _answer.AddText(piece);
                break;
            default:
                return this;
        }

        _isRead = true;
        return this;
    }

    public ExchangeAnswer Build(ModelInfo model) => _isRead ? _answer.Build(model) : new() { Kind = AnswerKind.Unread, Server = model.Server };

    private static object? Property(object? owner, string name) => owner?.GetType().GetProperty(name)?.GetValue(owner);

    private static long? Count(object? value) => value is int or long ? Convert.ToInt64(value, CultureInfo.InvariantCulture) : null;

    // Each connector puts its own SDK's type here, and this package references none of them.
    private static UsageDetails? UsageOf(IReadOnlyDictionary<string, object?> metadata) => metadata.GetValueOrDefault("Usage") switch
    {
        UsageDetails usage => usage,
        UsageContent usage => usage.Details,
        { } usage => new()
        {
            InputTokenCount = Count(Property(usage, "InputTokenCount") ?? Property(usage, "PromptTokens")),
            OutputTokenCount = Count(Property(usage, "OutputTokenCount") ?? Property(usage, "CompletionTokens")),
            CachedInputTokenCount = Count(Property(Property(usage, "InputTokenDetails"), "CachedTokenCount")),
        },
        null when Count(metadata.GetValueOrDefault("PromptTokenCount")) is { } input => new()
        {
            InputTokenCount = input,
            OutputTokenCount = Count(metadata.GetValueOrDefault("CandidatesTokenCount")),
        },
        null => null,
    };

    private void Add(string? text, AuthorRole? role, bool callsTool)
    {
        IsToolResult |= role == AuthorRole.Tool;
        _answer.AddText(IsToolResult ? null : text);
        if (callsTool || IsToolResult)
        {
            _answer.AddToolCall();
        }
    }

    private void AddDetails(string? requestedModel, object? providersAnswer, IReadOnlyDictionary<string, object?>? metadata)
    {
        if (string.IsNullOrEmpty(_answer.Model))
        {
            _answer.Model = Property(providersAnswer, "Model") as string ?? requestedModel;
        }

        if (metadata is null)
        {
            return;
        }

        if ((metadata.GetValueOrDefault("Refusal") ?? metadata.GetValueOrDefault("RefusalUpdate")) is string { Length: > 0 })
        {
            _answer.AddRefusal();
        }

        _answer.Id = (metadata.GetValueOrDefault("Id") ?? metadata.GetValueOrDefault("CompletionId")) as string ?? _answer.Id;
        _answer.Usage = UsageOf(metadata) ?? _answer.Usage;
        _answer.Finish(metadata.GetValueOrDefault("FinishReason")?.ToString());
    }
}
