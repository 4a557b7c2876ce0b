namespace Vista.Training.Files;

/// <summary>Reads another stream, which it leaves open, and shows each piece to a watcher. Its start can be looked at without being used up.</summary>
/// <param name="inner">The stream to read.</param>
/// <param name="watch">Sees every byte once, and then an empty piece at the end.</param>
internal sealed class TappedStream(Stream inner, Action<ReadOnlySpan<byte>>? watch = null) : ReadOnlyStream
{
    private Memory<byte> _peeked;

    /// <summary>Gives the first <paramref name="count"/> bytes, or all if there are fewer. Call it once, before reading.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        var start = new byte[count];
        _peeked = start.AsMemory(0, ReadAtLeast(start, count, throwOnEndOfStream: false));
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

        count = inner.Read(buffer);
        watch?.Invoke(buffer[..count]);
        return count;
    }
}
