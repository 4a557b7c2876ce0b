namespace Vista.Grounding;

/// <summary>Words of the answer that the source does not seem to back.</summary>
/// <param name="Reason">What is wrong with them.</param>
/// <param name="First">The index of the first.</param>
/// <param name="Last">The index of the last.</param>
/// <param name="Instead">What the source's plain text says in their place, when that is known.</param>
internal readonly record struct Finding(UnsupportedReason Reason, int First, int Last, TextSpan? Instead = null)
{
    public required Check Check { get; init; }

    /// <summary>Gets how sure its check is. Most give the <see cref="Neighbours.Affinity"/> of the place that says otherwise.</summary>
    public float Strength { get; init; }
}
