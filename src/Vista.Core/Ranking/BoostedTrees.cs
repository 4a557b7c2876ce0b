using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vista.Ranking;

/// <summary>
/// A sum of small decision trees, as ML.NET fits them, evaluated without it. The result is the same to the last bit on every CPU.
/// Immutable.
/// </summary>
/// <remarks>
/// No tree is walked. Every split is tested, and one that goes right strikes out the leaves on its left. The first leaf that is still
/// standing is the one that a walk would reach, and no branch was there to mispredict.
/// </remarks>
internal sealed class BoostedTrees
{
    public const int MostLeaves = 32;

    private readonly Test[] _tests;
    private readonly float[] _leaves;

    /// <exception cref="InvalidDataException">A tree is malformed.</exception>
    public BoostedTrees(IReadOnlyList<string> features, float bias, IReadOnlyList<DecisionTree> trees)
    {
        (Features, Bias, Trees) = (features, bias, trees);
        _tests = [.. trees.SelectMany(tree => TestsOf(tree, features.Count))];
        _leaves = [.. trees.SelectMany(tree => tree.Leaves)];
    }

    /// <summary>Gets the names of the features, in the order that <see cref="Predict"/> takes them.</summary>
    public IReadOnlyList<string> Features { get; }

    public float Bias { get; }

    public IReadOnlyList<DecisionTree> Trees { get; }

    /// <summary>Gives the log odds.</summary>
    public float Predict(ReadOnlySpan<float> features)
    {
        var (sum, standing, firstLeaf) = (Bias, uint.MaxValue, 0);
        foreach (ref readonly var test in _tests.AsSpan())
        {
            standing &= ~(test.LeftLeaves & (uint)-(features[test.Feature] > test.Threshold ? 1 : 0));
            if (test.LeavesIfLast > 0)
            {
                sum += _leaves[firstLeaf + BitOperations.TrailingZeroCount(standing)];
                (standing, firstLeaf) = (uint.MaxValue, firstLeaf + test.LeavesIfLast);
            }
        }

        return sum;
    }

    /// <summary>Gives what <see cref="Predict"/> would for each of some rows, several at a time.</summary>
    /// <param name="count">How many rows there are.</param>
    /// <param name="write">Writes the features of the row of an index.</param>
    public float[] PredictAll(int count, Action<int, float[]> write)
    {
        var (lanes, logOdds) = (Vector<float>.Count, new float[count]);
        var (row, columns) = (new float[Features.Count], new float[Features.Count * lanes]);
        for (var first = 0; first < count; first += lanes)
        {
            var filled = Math.Min(lanes, count - first);
            for (var lane = 0; lane < filled; lane++)
            {
                write(first + lane, row);
                for (var feature = 0; feature < row.Length; feature++)
                {
                    columns[(feature * lanes) + lane] = row[feature];
                }
            }

            var sums = PredictLanes(columns);
            for (var lane = 0; lane < filled; lane++)
            {
                logOdds[first + lane] = sums[lane];
            }
        }

        return logOdds;
    }

    /// <summary>Predicts as many rows as a vector has lanes.</summary>
    /// <param name="columns">The first feature of each row, then the second of each, and so on.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector<float> PredictLanes(ReadOnlySpan<float> columns)
    {
        var features = MemoryMarshal.Cast<float, Vector<float>>(columns);
        var (sum, standing, firstLeaf) = (new Vector<float>(Bias), Vector<int>.AllBitsSet, 0);
        foreach (ref readonly var test in _tests.AsSpan())
        {
            var goesRight = Vector.GreaterThan(features[test.Feature], new Vector<float>(test.Threshold));
            standing = Vector.AndNot(standing, goesRight & new Vector<int>((int)test.LeftLeaves));
            if (test.LeavesIfLast > 0)
            {
                var (reached, bit, value) = (standing & -standing, Vector<int>.One, Vector<float>.Zero);
                foreach (var leaf in _leaves.AsSpan(firstLeaf, test.LeavesIfLast))
                {
                    value |= Vector.AsVectorSingle(Vector.Equals(reached, bit)) & new Vector<float>(leaf);
                    bit += bit;
                }

                (sum, standing, firstLeaf) = (sum + value, Vector<int>.AllBitsSet, firstLeaf + test.LeavesIfLast);
            }
        }

        return sum;
    }

    private static IEnumerable<Test> TestsOf(DecisionTree tree, int features)
    {
        var leaves = tree.Leaves.Length;
        if (leaves is < 2 or > MostLeaves || tree.Splits.Length != leaves - 1 || !Array.TrueForAll(tree.Leaves, float.IsFinite)
            || Array.Exists(tree.Splits,
                split => (uint)split.Feature >= features || split.From < 0 || split.From >= split.To || split.To >= leaves))
        {
            throw new InvalidDataException("has a malformed tree");
        }

        return tree.Splits.Select(
            (split, i) => new Test(split.Feature, split.Threshold, (1u << split.To) - (1u << split.From), i == leaves - 2 ? leaves : 0));
    }

    private readonly record struct Test(int Feature, float Threshold, uint LeftLeaves, int LeavesIfLast);
}
