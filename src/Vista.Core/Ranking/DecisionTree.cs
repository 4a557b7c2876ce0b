namespace Vista.Ranking;

/// <summary>One tree of <see cref="BoostedTrees"/>.</summary>
/// <param name="Splits">Its splits, in any order.</param>
/// <param name="Leaves">The values of its leaves, from left to right.</param>
internal sealed record DecisionTree(DecisionTree.Split[] Splits, float[] Leaves)
{
    /// <summary>
    /// A value up to the threshold goes left, to one of the leaves from <paramref name="From"/> and before <paramref name="To"/>.
    /// </summary>
    internal readonly record struct Split(int Feature, float Threshold, int From, int To);
}
