using MathNet.Numerics.LinearAlgebra;
using Vista.Distiller.Words;

namespace Vista.Distiller.Geometry;

/// <summary>How much a word names a subject, from about 0 to 1: a ridge regression on <see cref="TopicSeeds"/>.</summary>
internal static class Topicality
{
    private const double Ridge = 3;

    public static double[] Estimate(IReadOnlyList<Entry> entries, Embeddings embeddings)
    {
        var rows = entries.Index().ToDictionary(entry => entry.Item.Text, entry => entry.Index);
        var seeds = TopicSeeds.Topical.Concat(TopicSeeds.General).Select(word => embeddings.Unit(rows[word])).ToArray();
        var labels = Vector<double>.Build.Dense(seeds.Length, seed => seed < TopicSeeds.Topical.Count ? 1 : 0);

        var meanSeed = seeds.Aggregate((sum, seed) => sum + seed) / seeds.Length;
        var meanLabel = labels.Average();
        var inputs = Matrix<double>.Build.DenseOfRowVectors(seeds.Select(seed => seed - meanSeed));
        var penalty = Matrix<double>.Build.DenseDiagonal(inputs.ColumnCount, Ridge);
        var normalEquations = inputs.TransposeThisAndMultiply(inputs) + penalty;
        var weights = normalEquations.Cholesky().Solve(inputs.TransposeThisAndMultiply(labels - meanLabel));

        return [.. Enumerable.Range(0, entries.Count).Select(row => ((embeddings.Unit(row) - meanSeed) * weights) + meanLabel)];
    }
}
