namespace Vista.Yarp.Memory;

/// <summary>One call's share of the <see cref="MemoryBudget"/>.</summary>
internal sealed class MemoryLease(MemoryBudget budget) : IDisposable
{
    /// <summary>Gets or sets the size of the share. Only the budget touches it, under its lock.</summary>
    public long Bytes { get; set; }

    /// <summary>Gets or sets whether <see cref="GrowAsync"/> waits for memory, or gives up at once.</summary>
    public bool Waits { get; set; }

    public bool TryGrow(long bytes) => bytes == 0 || budget.TryGrow(this, bytes);

    /// <summary>Grows without leaving the budget, for what is not worth the turn that another call may be waiting for.</summary>
    public bool TryGrowInside(long bytes) => budget.TryGrowInside(this, bytes);

    public async ValueTask<bool> GrowAsync(long bytes, CancellationToken cancellationToken)
    {
        var isGranted = TryGrow(bytes);
        if (!isGranted && Waits)
        {
            await budget.GrowAsync(this, bytes, cancellationToken);
            return true;
        }

        return isGranted;
    }

    public void Shrink(long bytes)
    {
        if (bytes > 0)
        {
            budget.Shrink(this, bytes);
        }
    }

    public void Dispose() => Shrink(long.MaxValue);
}
