using System.Text;
using System.Text.Json;
using Vista.Exchanges;
using Vista.Yarp.Formats;
using Vista.Yarp.Json;
using Vista.Yarp.Memory;

namespace Vista.Yarp.Answers;

/// <summary>Reads an answer from its decoded bytes, however they are split. Its first byte tells how it is framed.</summary>
/// <remarks>Text that is only wanted for the store is given up, and nothing else changes, when it outgrows a limit or the budget.</remarks>
internal sealed class AnswerReader(IWireFormat format, ProxyLimits limits, MemoryLease lease, bool collectsText, bool wantsText = false)
    : IDisposable
{
    // The text is held twice at the end: in its builder, and as a string.
    private const int BytesPerCharacter = 2 * sizeof(char);
    private const int LeaseStep = 4096;

    private readonly AnswerDraft _draft = new(collectsText || wantsText ? limits.MaxAnswerBytes : null);
    private EventSplitter? _splitter;
    private bool _isDamaged;
    private long _leased;

    /// <summary>Gets whether the provider has said that the answer is whole.</summary>
    public bool IsFinished => _draft.IsFinished;

    private static ReadOnlySpan<byte> SpaceOrByteOrderMark => " \t\r\n\uFEFF"u8;

    public void Append(ReadOnlySpan<byte> chunk)
    {
        if (_splitter is null)
        {
            chunk = chunk.TrimStart(SpaceOrByteOrderMark);
            _splitter = chunk switch
            {
                [] => null,
                [(byte)'{' or (byte)'[', ..] => new JsonObjectSplitter(ReadEvent, lease, limits.MaxAnswerBytes),
                [0, ..] => new AmazonEventSplitter(ReadEvent, lease, limits.MaxAnswerBytes),
                _ => new ServerSentEventSplitter(ReadEvent, lease, limits.MaxAnswerBytes),
            };
        }

        _splitter?.Append(chunk);
    }

    /// <summary>Gives the answer, and why it could not be read in full or must not be checked, if so.</summary>
    public (ExchangeAnswer Answer, string? Skip) End(bool isStreaming)
    {
        _splitter?.End();
        var isRecognized = _draft.IsRecognized || _draft.IsFinished || _draft.Kind == AnswerKind.Error;
        var skip = _draft.IsTooLong ? Skips.AnswerTooLarge : Skips.Of(_splitter?.Loss ?? FillResult.Complete, Skips.AnswerTooLarge);
        if (skip is null && isStreaming && isRecognized && !_draft.IsFinished && _draft.Kind != AnswerKind.Error)
        {
            return (_draft.ToAnswer(AnswerKind.Cut), null);
        }

        skip ??= _isDamaged || !isRecognized ? Skips.AnswerUnreadable : null;
        skip ??= collectsText && _draft.Kind == AnswerKind.Text ? WhyUncheckable() : null;
        _draft.Note(skip is null ? AnswerKind.Text : AnswerKind.Unread);
        return (_draft.ToAnswer(_draft.Kind), skip);
    }

    public void Dispose()
    {
        _splitter?.Dispose();
        ReleaseText();
    }

    private void ReleaseText()
    {
        lease.Shrink(_leased);
        _leased = 0;
    }

    private void LeaseOrDropText()
    {
        var lacking = ((long)_draft.TextLength * BytesPerCharacter) - _leased;
        if (_draft.IsTooLong || (lacking > 0 && !lease.TryGrowInside(lacking + LeaseStep)))
        {
            _draft.DropText();
            ReleaseText();
        }
        else if (lacking > 0)
        {
            _leased += lacking + LeaseStep;
        }
    }

    private string? WhyUncheckable() =>
        _draft.UsedServerTool ? Skips.ServerTool : _draft is { HasOtherOutput: true, HasText: false } ? Skips.NoAnswerText : null;

    private void ReadEvent(ReadOnlySpan<byte> data)
    {
        data = data[Ascii.Trim(data)];
        if (data is not [(byte)'{', ..])
        {
            _draft.IsFinished |= data.SequenceEqual("[DONE]"u8);
            return;
        }

        try
        {
            var json = new JsonCursor(data, limits.MaxJsonDepth);
            format.ReadAnswer(ref json, _draft);
            json.End();
        }
        catch (JsonException)
        {
            _isDamaged = true;
        }

        _draft.Calls.EndEvent();
        if (wantsText && !collectsText)
        {
            LeaseOrDropText();
        }
    }
}
