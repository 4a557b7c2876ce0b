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
    private const string ToolCallsReason = "tool_calls";

    // Anthropic's and Bedrock's clients each have a name for this count.
    private static readonly string[] CacheWriteCounts = ["CacheCreationInputTokens", "CacheWriteInputTokens"];

    private readonly StringBuilder _text = new();
    private readonly List<ToolCall> _calls = [];
    private AnswerKind _kind = AnswerKind.Text;
    private AnswerKind _kindSoFar = AnswerKind.Text;
    private AnswerKind? _kindIfResumable;
    private string? _finishReason;
    private string? _errorMessage;
    private bool _isCommentary;
    private bool _hasOtherOutput;
    private bool _hasUnreadSource;

    public string? Id { get; set; }

    public string? Model { get; set; }

    public UsageDetails? Usage { get; set; }

    // Text is the only kind that is checked, so it must be whole, and must rest on nothing that Vista did not see.
    private AnswerKind Kind =>
        _kind != AnswerKind.Text ? _kind
        : (_kindIfResumable ?? _kindSoFar) is not AnswerKind.Text and var unfinished ? unfinished
        : _hasUnreadSource || (_text.Length == 0 && _hasOtherOutput) ? AnswerKind.Unread
        : AnswerKind.Text;

    public void AddText(string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return;
        }

        if (_isCommentary)
        {
            _hasOtherOutput = true;
            return;
        }

        if (_kind == AnswerKind.ToolCall && _finishReason is not null)
        {
            _text.Clear();
            (_kind, _finishReason) = (AnswerKind.Text, null);
        }

        _text.Append(text);
    }

    /// <summary>Notes what the answer turned out to be. Nothing that follows an error undoes it.</summary>
    public void Note(AnswerKind? kind) => _kind = _kind == AnswerKind.Error ? _kind : kind ?? _kind;

    /// <summary>Notes a call. Of a tool loop, those of every round are kept.</summary>
    public void AddToolCall(ToolCall call)
    {
        _calls.Add(new(call.Name, "", call.Length));
        Note(AnswerKind.ToolCall);
    }

    /// <summary>Adds a streamed piece to the arguments of the latest call.</summary>
    public void AddArguments(int length)
    {
        if (_calls is [.., var last])
        {
            _calls[^1] = last with { Length = last.Length + length };
        }
    }

    public void AddToolResult() => Finish(ToolCallsReason);

    public void AddUsage(UsageContent usage) => (Usage ??= new()).Add(usage.Details);

    /// <summary>Takes in the provider's own answer or chunk, after its text, and the finish reason that its adapter gave.</summary>
    public void Add(ProviderSigns signs, string? adaptersReason)
    {
        // Gemini's adapter calls every reason that it does not know a content filter.
        Finish(adaptersReason is null or "content_filter" ? signs.FinishReason ?? adaptersReason : adaptersReason);
        Note(signs.Kind);
        _errorMessage ??= signs.ErrorMessage;
        _kindSoFar = signs.KindSoFar ?? _kindSoFar;
        _isCommentary = signs.IsCommentary ?? _isCommentary;
        _hasUnreadSource |= signs.UsedHostedTool;
    }

    public AnswerBuilder Add(ChatResponse response)
    {
        var signs = ProviderSigns.Of(response.RawRepresentation);
        foreach (var message in response.Messages)
        {
            _isCommentary = ProviderSigns.Of(message.RawRepresentation).IsCommentary ?? false;
            Add(message.Contents, signs);
        }

        (Id, Model, Usage) = (response.ResponseId, response.ModelId, response.Usage ?? Usage);
        _kindIfResumable = response.ContinuationToken is null ? null : AnswerKind.Unread;
        Add(signs, response.FinishReason?.Value);
        return this;
    }

    public void Add(ChatResponseUpdate update)
    {
        var signs = ProviderSigns.Of(update.RawRepresentation);
        Add(update.Contents, signs);
        Id = string.IsNullOrEmpty(update.ResponseId) ? Id : update.ResponseId;
        Model = string.IsNullOrEmpty(update.ModelId) ? Model : update.ModelId;

        // Every update of a background stream has a token to resume from, but for the last.
        _kindIfResumable = update.ContinuationToken is null ? null : AnswerKind.Cut;
        Add(signs, update.FinishReason?.Value);
    }

    public ExchangeAnswer Build(ModelInfo model) => new()
    {
        Kind = Kind,
        Text = _text.ToString(),
        ToolCalls = [.. _calls],
        Id = Id,
        Model = Model,
        FinishReasons = _finishReason is null ? [] : [_finishReason],
        InputTokens = Usage?.InputTokenCount,
        OutputTokens = Usage?.OutputTokenCount,
        CacheReadTokens = Usage?.CachedInputTokenCount,
        CacheWriteTokens = Usage?.AdditionalCounts?.Where(count => CacheWriteCounts.Contains(count.Key)).Max(count => (long?)count.Value),
        Server = model.Server,
        ErrorMessage = _kind == AnswerKind.Error ? _errorMessage : null,
        ErrorType = _kind == AnswerKind.Error ? "provider_error" : null,
    };

    /// <summary>Takes a finish reason in the provider's spelling, or as the name of an enum member.</summary>
    private void Finish(string? reason)
    {
        if (!string.IsNullOrEmpty(reason))
        {
            _finishReason = JsonNamingPolicy.SnakeCaseLower.ConvertName(reason);
            Note(_finishReason == ToolCallsReason ? AnswerKind.ToolCall : null);
        }
    }

    private void Add(IList<AIContent> contents, ProviderSigns signs)
    {
        foreach (var content in contents)
        {
            switch (content)
            {
                case TextContent text:
                    AddText(text.Text);
                    break;
                case FunctionCallContent call:
                    AddToolCall(ToolCalls.Of(call.Name, call.Arguments));
                    break;
                case ToolApprovalRequestContent:
                    Note(AnswerKind.ToolCall);
                    break;
                case FunctionResultContent result:
                    _hasUnreadSource |= ToolResult.Of(result.Result).HasUnreadContent;
                    AddToolResult();
                    break;
                case ToolResultContent:
                    _hasUnreadSource = true;
                    break;
                case ErrorContent error when !signs.HasPromptFeedback:
                    Note(error.ErrorCode == "Refusal" ? AnswerKind.Refusal : AnswerKind.Error);
                    _errorMessage ??= error.Message;
                    break;
                case UsageContent usage:
                    AddUsage(usage);
                    break;
                case DataContent or UriContent or HostedFileContent:
                    _hasOtherOutput = true;
                    break;
            }
        }
    }
}
