using Vista.Yarp.Memory;

namespace Vista.Yarp.Answers;

/// <summary>Finds the JSON documents in an answer that arrives in arbitrary chunks. Between events it holds no buffer.</summary>
internal abstract class EventSplitter(Action<ReadOnlySpan<byte>> onEvent, MemoryLease lease, long maxEventBytes) : IDisposable
{
    private readonly ByteBuffer _pending = new(lease);
    private bool _isDropping;

    /// <summary>Gets why an event was lost, if one was. The events after it are still found.</summary>
    public FillResult Loss { get; private set; }

    public abstract void Append(ReadOnlySpan<byte> chunk);

    /// <summary>Says that the answer has ended.</summary>
    public virtual void End()
    {
    }

    public void Dispose() => _pending.Dispose();

    /// <summary>Adds to the current event.</summary>
    protected void Keep(ReadOnlySpan<byte> bytes)
    {
        if (!_isDropping && _pending.Append(bytes, maxEventBytes) is not FillResult.Complete and var loss)
        {
            (Loss, _isDropping) = (loss, true);
            _pending.Dispose();
        }
    }

    /// <summary>Ends the current event with its last bytes.</summary>
    protected void Emit(ReadOnlySpan<byte> last)
    {
        if (_pending.Length > 0 || _isDropping || last.Length > maxEventBytes)
        {
            Keep(last);
            last = _pending.Span;
        }

        if (!last.IsEmpty)
        {
            onEvent(last);
        }

        _pending.Dispose();
        _isDropping = false;
    }
}
