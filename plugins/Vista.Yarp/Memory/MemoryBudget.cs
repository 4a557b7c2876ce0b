namespace Vista.Yarp.Memory;

/// <summary>Shares out the memory for analysis among the calls in flight.</summary>
/// <remarks>
/// A call learns its needs step by step, so calls that hold some memory and wait for more could block each other for ever.
/// To rule that out, one call at a time may leave the budget and take what it needs. Waiting calls get that turn in order.
/// </remarks>
internal sealed class MemoryBudget(Func<long> capacity)
{
    private const long LargeLease = 1 << 20;

    private readonly Lock _gate = new();
    private readonly LinkedList<(MemoryLease Lease, long Bytes, TaskCompletionSource Granted)> _waiting = [];
    private MemoryLease? _outside;
    private long _inside;

    public long Used
    {
        get
        {
            lock (_gate)
            {
                return _inside + (_outside?.Bytes ?? 0);
            }
        }
    }

    public bool TryGrow(MemoryLease lease, long bytes)
    {
        lock (_gate)
        {
            return Grant(lease, bytes);
        }
    }

    public bool TryGrowInside(MemoryLease lease, long bytes)
    {
        lock (_gate)
        {
            return lease != _outside && Fits(bytes, lease.Bytes + bytes) && Grant(lease, bytes);
        }
    }

    public async Task GrowAsync(MemoryLease lease, long bytes, CancellationToken cancellationToken)
    {
        var granted = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (_gate)
        {
            if (Grant(lease, bytes))
            {
                return;
            }

            _waiting.AddLast((lease, bytes, granted));
        }

        try
        {
            await granted.Task.WaitAsync(cancellationToken);
        }
        catch (OperationCanceledException)
        {
            lock (_gate)
            {
                _waiting.Remove((lease, bytes, granted));
            }

            throw;
        }
    }

    public void Shrink(MemoryLease lease, long bytes)
    {
        lock (_gate)
        {
            bytes = Math.Min(bytes, lease.Bytes);
            lease.Bytes -= bytes;
            _inside -= lease == _outside ? 0 : bytes;
            if (_outside is { } outside && (outside.Bytes == 0 || Fits(outside.Bytes, outside.Bytes)))
            {
                _inside += outside.Bytes;
                _outside = null;
            }

            ServeWaiting();
        }
    }

    private void ServeWaiting()
    {
        for (var node = _waiting.First; node is not null;)
        {
            var next = node.Next;
            if (Grant(node.Value.Lease, node.Value.Bytes))
            {
                _waiting.Remove(node);
                node.Value.Granted.SetResult();
            }

            node = next;
        }
    }

    private bool Grant(MemoryLease lease, long bytes)
    {
        if (lease != _outside)
        {
            if (Fits(bytes, lease.Bytes + bytes))
            {
                _inside += bytes;
            }
            else if (_outside is null)
            {
                _inside -= lease.Bytes;
                _outside = lease;
            }
            else
            {
                return false;
            }
        }

        lease.Bytes += bytes;
        return true;
    }

    // Large calls leave a quarter free, so that a flood of them does not stop the analysis of ordinary ones.
    private bool Fits(long bytes, long leaseBytes) => _inside + bytes <= (leaseBytes > LargeLease ? capacity() / 4 * 3 : capacity());
}
