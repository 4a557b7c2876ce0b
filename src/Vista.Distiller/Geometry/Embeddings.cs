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

    /// <summary>Each entry's embedding on <paramref name="count"/> principal axes, at length 1.</summary>
    public Vector<double>[] Project(int firstAxis, int count, bool whiten)
    {
        var axes = Enumerable.Range(firstAxis, count).Select(axis => _components.Row(axis) / (whiten ? _deviations[axis] : 1));
        return [.. (Matrix<double>.Build.DenseOfRowVectors(axes) * _centred).EnumerateColumns().Select(column => column.Normalize(2))];
    }
}
