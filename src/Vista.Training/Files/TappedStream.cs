using System.Runtime.ExceptionServices;

namespace Vista.Training.Files;

/// <summary>
/// Reads another stream, which it leaves open, and shows each piece to a watcher. Its start can be looked at without being used up.
/// </summary>
/// <param name="inner">The stream to read.</param>
/// <param name="watch">Sees every byte once, and then an empty piece at the end.</param>
internal sealed class TappedStream(Stream inner, Action<ReadOnlySpan<byte>>? watch = null) : ReadOnlyStream
{
    private Memory<byte> _peeked;
    private ExceptionDispatchInfo? _damage;

    /// <summary>Gives the first <paramref name="count"/> bytes, or all if there are fewer. Call it once, before reading.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        var start = new byte[count];
        var length = 0;
        try
        {
            while (length < count && Read(start.AsSpan(length)) is > 0 and var read)
            {
                length += read;
            }
        }
        catch (InvalidDataException exception)
        {
            // Kept until the reader gets there, and can say on which line that is.
            _damage = ExceptionDispatchInfo.Capture(exception);
        }

        _peeked = start.AsMemory(0, length);
        return _peeked.Span;
    }

    public override int Read(Span<byte> buffer)
    {
        var count = Math.Min(buffer.Length, _peeked.Length);
        if (count > 0 || buffer.IsEmpty)
        {
            _peeked.Span[..count].CopyTo(buffer);
            _peeked = _peeked[count..];
            return count;
        }

        _damage?.Throw();
        count = inner.Read(buffer);
        watch?.Invoke(buffer[..count]);
        return count;
    }
}
