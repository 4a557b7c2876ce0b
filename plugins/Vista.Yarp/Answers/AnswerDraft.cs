using System.Text;
using Vista.Exchanges;
using Vista.Yarp.Json;

namespace Vista.Yarp.Answers;

/// <summary>What is known of an answer so far. A format fills it in, event by event.</summary>
/// <param name="maxTextLength">How much text to collect; null for none.</param>
internal sealed class AnswerDraft(long? maxTextLength)
{
    private const int MostChoices = 128;

    private readonly SortedList<long, string> _finishReasons = [];
    private StringBuilder? _text = maxTextLength is null ? null : new();
    private string? _id;
    private string? _model;
    private string? _errorMessage;

    public AnswerCalls Calls { get; } = new();

    public TokenUsage Usage { get; } = new();

    public AnswerKind Kind { get; private set; }

    /// <summary>Gets or sets whether anything looked like an answer in the expected format.</summary>
    public bool IsRecognized { get; set; }

    /// <summary>Gets or sets whether the provider has said that the answer is whole.</summary>
    public bool IsFinished { get; set; }

    /// <summary>Gets or sets whether the provider ran a tool of its own, such as a search, whose findings are not in the request.</summary>
    public bool UsedServerTool { get; set; }

    /// <summary>Gets or sets whether the model gave something besides its answer's text, such as an image, speech or commentary.</summary>
    public bool HasOtherOutput { get; set; }

    /// <summary>Gets or sets which item of a stream is commentary, whose text is no part of the answer.</summary>
    public long? CommentaryIndex { get; set; }

    public bool IsTooLong { get; private set; }

    public bool HasText => _text?.Length > 0;

    public int TextLength => _text?.Length ?? 0;

    /// <summary>Gives up the text, and goes on as if none had been asked for.</summary>
    public void DropText() => (_text, IsTooLong) = (null, false);

    /// <summary>Adds the bytes of a JSON string to the text.</summary>
    public void AddText(scoped ReadOnlySpan<byte> escaped)
    {
        if (_text is not null && !escaped.IsEmpty && !IsTooLong)
        {
            IsTooLong = _text.Append(JsonString.Decode(escaped)).Length > maxTextLength;
        }
    }

    /// <summary>Records a kind. An error wins over the others, and otherwise the first that is not plain text.</summary>
    public void Note(AnswerKind kind)
    {
        if (Kind == AnswerKind.Text || kind == AnswerKind.Error)
        {
            Kind = kind;
        }
    }

    /// <summary>Records why a choice ended, unless the reason is null.</summary>
    public void Finish(string? reason, long choice = 0)
    {
        if (reason is not null && choice < MostChoices)
        {
            _finishReasons[choice] = reason;
            IsFinished |= choice == 0;
        }
    }

    /// <summary>Remembers the state, since a choice may give its index after its text.</summary>
    public (int Length, AnswerKind Kind, int Calls) Mark() => (_text?.Length ?? 0, Kind, Calls.Pending);

    /// <summary>Forgets what came after a mark, except an error.</summary>
    public void Rewind((int Length, AnswerKind Kind, int Calls) mark)
    {
        _text?.Length = mark.Length;
        Kind = Kind == AnswerKind.Error ? Kind : mark.Kind;
        Calls.Rewind(Math.Min(mark.Calls, Calls.Pending));
    }

    /// <summary>Reads the current field if it is the answer's id, its model or an error.</summary>
    public void ReadCommonField(in JsonCursor json) => ReadCommonField(in json, "id"u8, "model"u8);

    public void ReadCommonField(in JsonCursor json, scoped ReadOnlySpan<byte> id, scoped ReadOnlySpan<byte> model)
    {
        if (json.Is(id))
        {
            _id ??= json.Label;
        }
        else if (json.Is(model))
        {
            _model ??= json.Label;
        }
        else
        {
            ReadError(in json);
        }
    }

    public void ReadError(in JsonCursor json)
    {
        if (json.Is("error"u8) && (json.IsObject || !json.Escaped.IsEmpty))
        {
            Fail(in json);
        }
    }

    /// <summary>Records an error, whose message is the current value or is in it.</summary>
    public void Fail(in JsonCursor json)
    {
        Note(AnswerKind.Error);
        NoteMessage(in json);
    }

    /// <summary>Keeps the current value as the message, should the answer turn out to be an error.</summary>
    public void NoteMessage(in JsonCursor json) => _errorMessage ??= ErrorBody.MessageOf(json);

    public ExchangeAnswer ToAnswer(AnswerKind kind) => new()
    {
        Kind = kind,
        Text = IsTooLong ? null : _text?.ToString(),
        ToolCalls = Calls.ToArray(),
        Id = _id,
        Model = _model,
        FinishReasons = [.. _finishReasons.Values],
        InputTokens = Usage.TotalInput,
        OutputTokens = Usage.Output,
        CacheReadTokens = Usage.CacheRead,
        CacheWriteTokens = Usage.CacheWrite,
        ErrorType = kind == AnswerKind.Error ? "provider_error" : null,
        ErrorMessage = kind == AnswerKind.Error ? _errorMessage : null,
    };
}
