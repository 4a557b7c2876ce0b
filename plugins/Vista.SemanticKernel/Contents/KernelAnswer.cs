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

    /// <summary>Describes a request for tools. A service made from a chat client puts its whole loop's usage on every message.</summary>
    public static ExchangeAnswer OfToolCall(ChatMessageContent message, ModelInfo model)
    {
        var answer = new KernelAnswer().Add(message);
        if (message.Metadata?.GetValueOrDefault("Usage") is UsageDetails or UsageContent)
        {
            answer._answer.Usage = null;
        }

        return answer.Build(model);
    }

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
                Add(text, message.Role, message.Items);
                AddDetails(message.ModelId, message.InnerContent, message.Metadata);
                break;
            case StreamingChatMessageContent { ChoiceIndex: 0 } chunk:
                Add(chunk.Content, chunk.Role, chunk.Items);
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

    public ExchangeAnswer Build(ModelInfo model) =>
        _isRead ? _answer.Build(model) : new() { Kind = AnswerKind.Unread, Server = model.Server };

    private static long? Count(object? value) => value is int or long ? Convert.ToInt64(value, CultureInfo.InvariantCulture) : null;

    // Each connector reports usage in its own way.
    private static UsageDetails? UsageOf(IReadOnlyDictionary<string, object?> metadata) => metadata.GetValueOrDefault("Usage") switch
    {
        UsageDetails usage => usage,
        { } usage => new()
        {
            InputTokenCount = Count(usage.Property("InputTokenCount") ?? usage.Property("PromptTokens")),
            OutputTokenCount = Count(usage.Property("OutputTokenCount") ?? usage.Property("CompletionTokens")),
            CachedInputTokenCount = Count(usage.Property("InputTokenDetails").Property("CachedTokenCount")),
        },
        null when Count(metadata.GetValueOrDefault("PromptTokenCount")) is { } input => new()
        {
            InputTokenCount = input,
            OutputTokenCount = Count(metadata.GetValueOrDefault("CandidatesTokenCount")),
        },
        null => null,
    };

    private void Add(string? text, AuthorRole? role, IEnumerable<object> items)
    {
        IsToolResult = role == AuthorRole.Tool;
        if (IsToolResult)
        {
            _answer.AddToolResult();
            return;
        }

        _answer.AddText(text);
        foreach (var item in items)
        {
            if (item is FunctionCallContent call)
            {
                _answer.AddToolCall(KernelTools.Describe(call));
            }
            else if (item is StreamingFunctionCallUpdateContent { Name: { Length: > 0 } name } start)
            {
                _answer.AddToolCall(new(name, "", start.Arguments?.Length ?? 0));
            }
            else if (item is StreamingFunctionCallUpdateContent piece)
            {
                _answer.AddArguments(piece.Arguments?.Length ?? 0);
                _answer.Note(AnswerKind.ToolCall);
            }
        }
    }

    private void AddDetails(string? requestedModel, object? providersAnswer, IReadOnlyDictionary<string, object?>? metadata)
    {
        if (string.IsNullOrEmpty(_answer.Model))
        {
            _answer.Model = providersAnswer.Property("Model") as string ?? requestedModel;
        }

        _answer.Add(ProviderSigns.Of(providersAnswer), metadata?.GetValueOrDefault("FinishReason")?.ToString());
        if (metadata is null)
        {
            return;
        }

        if ((metadata.GetValueOrDefault("Refusal") ?? metadata.GetValueOrDefault("RefusalUpdate")) is string { Length: > 0 })
        {
            _answer.Note(AnswerKind.Refusal);
        }

        _answer.Id = (metadata.GetValueOrDefault("Id") ?? metadata.GetValueOrDefault("CompletionId")) as string ?? _answer.Id;
        if (metadata.GetValueOrDefault("Usage") is UsageContent part)
        {
            _answer.AddUsage(part);
        }
        else
        {
            _answer.Usage = UsageOf(metadata) ?? _answer.Usage;
        }
    }
}
