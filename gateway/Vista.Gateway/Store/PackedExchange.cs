using System.Buffers;

namespace Vista.Gateway.Store;

/// <summary>
/// An exchange with its text in one pooled buffer. Kept as strings, every prompt would be moved through each of the collector's
/// generations, at many times the cost of this one copy. Not thread-safe, and not to be read once it is disposed.
/// </summary>
internal sealed class PackedExchange : IDisposable
{
    private readonly (StoredMessage Shell, TextSpan Text)[] _messages;
    private readonly TextSpan? _source;
    private readonly TextSpan? _answer;
    private readonly char[] _buffer;
    private int _used;

    public PackedExchange(StoredExchange exchange, long addedAt)
    {
        _buffer = ArrayPool<char>.Shared.Rent(
            exchange.Messages.Sum(message => message.Text.Length) + (exchange.Source?.Length ?? 0) + (exchange.Answer?.Length ?? 0));
        Shell = exchange with { Messages = [], Source = null, Answer = null };
        _source = exchange.Source is null ? null : Append(exchange.Source);
        _answer = exchange.Answer is null ? null : Append(exchange.Answer);
        _messages = new (StoredMessage, TextSpan)[exchange.Messages.Count];
        for (var i = 0; i < _messages.Length; i++)
        {
            _messages[i] = (exchange.Messages[i] with { Text = "" }, Append(exchange.Messages[i].Text));
        }

        AddedAt = addedAt;
    }

    /// <summary>Gets the exchange without its messages, source and answer. It may be read at any time.</summary>
    public StoredExchange Shell { get; private set; }

    public string Id => Shell.Summary.Id;

    public long AddedAt { get; }

    /// <summary>Gets about how many bytes of memory are held, the unused end of the buffer included.</summary>
    public int Size => Shell.Size + ((_buffer.Length - _used) * sizeof(char));

    public void Revise(StoredExchange exchange) =>
        Shell = Shell with { Summary = exchange.Summary, Gap = exchange.Gap, Size = exchange.Size };

    public StoredExchange Unpack() => Shell with
    {
        Messages = [.. _messages.Select(message => message.Shell with { Text = Read(message.Text) })],
        Source = _source is { } source ? Read(source) : null,
        Answer = _answer is { } answer ? Read(answer) : null,
    };

    /// <summary>Unpacks no more text than the list needs: the start of the last user text.</summary>
    public StoredExchange UnpackStart(int length)
    {
        var (shell, text) = Array.FindLast(_messages, message => message is { Shell.Role: MessageRole.User, Text.Length: > 0 });
        var start = text with { Length = Math.Min(text.Length, length) };
        return shell is null ? Shell : Shell with { Messages = [shell with { Text = Read(start) }] };
    }

    public void Dispose()
    {
        _buffer.AsSpan(0, _used).Clear();
        ArrayPool<char>.Shared.Return(_buffer);
    }

    private TextSpan Append(string text)
    {
        var span = new TextSpan(_used, text.Length);
        text.CopyTo(_buffer.AsSpan(_used));
        _used = span.End;
        return span;
    }

    private string Read(TextSpan span) => new(_buffer, span.Start, span.Length);
}
