namespace Vista.Yarp.Memory;

/// <summary>Gives the bytes that were taken from a body, and then the rest of it. It frees the buffer once that has been read.</summary>
/// <remarks>
/// After an early answer or an abort, an upload can outlive its call. The lock ensures that such a reader fails,
/// and never copies from an array that another call has rented since.
/// </remarks>
internal sealed class ReplayStream(ByteBuffer taken, Stream rest) : ReadOnlyStream
{
    private readonly Lock _gate = new();
    private int _position;
    private bool _isDisposed;

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            if (_position < taken.Length)
            {
                var count = Math.Min(buffer.Length, taken.Length - _position);
                taken.Span.Slice(_position, count).CopyTo(buffer.Span);
                _position += count;
                if (_position == taken.Length)
                {
                    taken.Dispose();
                }

                return ValueTask.FromResult(count);
            }
        }

        return rest.ReadAsync(buffer, cancellationToken);
    }

    protected override void Dispose(bool disposing)
    {
        lock (_gate)
        {
            _isDisposed = true;
            taken.Dispose();
        }

        base.Dispose(disposing);
    }
}
