namespace Vista.Training.Files;

/// <summary>Reads a pipe or a keyboard, which it leaves open, and stops waiting for it when cancelled.</summary>
internal sealed class InterruptibleStream(Stream inner, CancellationToken cancellationToken) : ReadOnlyStream
{
    private readonly byte[] _chunk = new byte[1 << 16];
    private Memory<byte> _unread;

    public override int Read(Span<byte> buffer)
    {
        if (_unread.IsEmpty)
        {
            // A read of standard input cannot be cancelled, so it is left behind.
            var reading = Task.Run(() => inner.Read(_chunk), cancellationToken);
            _unread = _chunk.AsMemory(0, reading.WaitAsync(cancellationToken).GetAwaiter().GetResult());
        }

        var count = Math.Min(buffer.Length, _unread.Length);
        _unread.Span[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }
}
