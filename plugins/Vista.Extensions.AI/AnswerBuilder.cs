using System.Text;
using System.Text.Json;
using Microsoft.Extensions.AI;
using Vista.Exchanges;

namespace Vista.Extensions.AI;

/// <summary>
/// Gathers an answer from a response or from its chunks. Of a tool loop, it keeps the text that came after the last tool.
/// </summary>
internal sealed class AnswerBuilder
{
    private const string ToolCalls = "tool_calls";

    private readonly StringBuilder _text = new();
    private AnswerKind _kind = AnswerKind.Text;
    private string? _finishReason;

    public string? Id { get; set; }

    public string? Model { get; set; }

    public UsageDetails? Usage { get; set; }

    public void AddText(string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return;
        }

        if (_kind == AnswerKind.ToolCall && _finishReason is not null)
        {
            _text.Clear();
            (_kind, _finishReason) = (AnswerKind.Text, null);
        }

        _text.Append(text);
    }

    public void AddToolCall() => _kind = AnswerKind.ToolCall;

    public void AddToolResult() => Finish(ToolCalls);

    public void AddUsage(UsageContent usage) => (Usage ??= new()).Add(usage.Details);

    public void AddRefusal() => _kind = AnswerKind.Refusal;

    /// <summary>Takes a finish reason in the provider's spelling, or as the name of an enum member.</summary>
    public void Finish(string? reason)
    {
        if (!string.IsNullOrEmpty(reason))
        {
            _finishReason = JsonNamingPolicy.SnakeCaseLower.ConvertName(reason);
            _kind = _finishReason == ToolCalls ? AnswerKind.ToolCall : _kind;
        }
    }

    public AnswerBuilder Add(ChatResponse response)
    {
        foreach (var message in response.Messages)
        {
            Add(message.Contents);
        }

        (Id, Model, Usage) = (response.ResponseId, response.ModelId, response.Usage ?? Usage);
        Finish(response.FinishReason?.Value);
        return this;
    }

    public void Add(ChatResponseUpdate update)
    {
        Add(update.Contents);

        // OpenAI's client leaves a streamed refusal out of the contents.
        if (_text.Length == 0 && update.RawRepresentation.Property("RefusalUpdate") is string { Length: > 0 })
        {
            AddRefusal();
        }

        Id = string.IsNullOrEmpty(update.ResponseId) ? Id : update.ResponseId;
        Model = string.IsNullOrEmpty(update.ModelId) ? Model : update.ModelId;
        Finish(update.FinishReason?.Value);
    }

    public ExchangeAnswer Build(ModelInfo model) => new()
    {
        Kind = _kind,
        Text = _text.ToString(),
        Id = Id,
        Model = Model,
        FinishReasons = _finishReason is null ? [] : [_finishReason],
        InputTokens = Usage?.InputTokenCount,
        OutputTokens = Usage?.OutputTokenCount,
        CacheReadTokens = Usage?.CachedInputTokenCount,
        Server = model.Server,
    };

    private void Add(IList<AIContent> contents)
    {
        foreach (var content in contents)
        {
            switch (content)
            {
                case TextContent text:
                    AddText(text.Text);
                    break;
                case FunctionCallContent or ToolApprovalRequestContent:
                    AddToolCall();
                    break;
                case FunctionResultContent:
                    AddToolResult();
                    break;
                case ErrorContent { ErrorCode: "Refusal" }:
                    AddRefusal();
                    break;
                case UsageContent usage:
                    AddUsage(usage);
                    break;
            }
        }
    }
}
