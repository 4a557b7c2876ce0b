using MathNet.Numerics.LinearAlgebra;
using Vista.Distiller.Words;

namespace Vista.Distiller.Geometry;

/// <summary>MiniLM's embedding of each entry, centred on the common words, and the axes along which those words vary most.</summary>
internal sealed class Embeddings
{
    private const int CommonWords = 20_000;

    private readonly Matrix<double> _centred;
    private readonly Matrix<double> _components;
    private readonly double[] _deviations;

    public Embeddings(IReadOnlyList<Entry> entries, float[][] raw)
    {
        var common = Enumerable.Range(0, raw.Length).Where(row => entries[row].IsCommonWord(CommonWords)).ToArray();
        var mean = Enumerable.Range(0, raw[0].Length).Select(column => common.Average(row => (double)raw[row][column])).ToArray();
        _centred = Matrix<double>.Build.Dense(mean.Length, raw.Length, (dimension, row) => raw[row][dimension] - mean[dimension]);

        var sample = Matrix<double>.Build.DenseOfColumnVectors(common.Select(_centred.Column));
        var spread = (sample.TransposeAndMultiply(sample) / common.Length).Evd(Symmetricity.Symmetric);
        _components = Matrix<double>.Build.DenseOfRowVectors(spread.EigenVectors.EnumerateColumns().Reverse());
        _deviations = [.. spread.EigenValues.Select(variance => Math.Sqrt(variance.Magnitude)).Reverse()];
    }

    /// <summary>An entry's whole embedding, at length 1.</summary>
    public Vector<double> Unit(int row) => _centred.Column(row).Normalize(2);

    /// <summary>Where each entry points in the table's space, at length 1.</summary>
    public Vector<double>[] Directions(Recipe recipe)
    {
        var projection = Matrix<double>.Build.DenseOfRowVectors(Enumerable.Range(recipe.SkippedComponents, recipe.Dimensions - 1)
            .Select(axis => _components.Row(axis) / (recipe.Whiten ? _deviations[axis] : 1)));
        return
        [
            .. (projection * _centred).EnumerateColumns()
                .Select(meaning => Vector<double>.Build.Dense([.. meaning.Normalize(2), recipe.SharedComponent]).Normalize(2)),
        ];
    }
}
