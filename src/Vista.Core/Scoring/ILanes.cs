using System.Runtime.Intrinsics;

namespace Vista.Scoring;

/// <summary>
/// Sixteen floats, in as many registers as the CPU needs. Every width does the same operations on each lane in the same order,
/// and none is fused, so scores are the same to the last bit on every CPU. Stripping depends on that.
/// </summary>
internal interface ILanes<TSelf>
    where TSelf : unmanaged, ILanes<TSelf>
{
    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf Max(TSelf left, TSelf right);

    /// <summary>Adds every <paramref name="step"/>th of <paramref name="lanes"/>, times its count, to sixteen doubles.</summary>
    static abstract void AddColumn(ReadOnlySpan<TSelf> lanes, int step, ReadOnlySpan<double> counts, Span<double> sum);

    /// <summary>Adds the upper half of the lanes to the lower, twice.</summary>
    Vector128<float> Fold();
}
