using System.Numerics.Tensors;
using Vista.Languages;
using Vista.Vectors;

namespace Vista.Training.Vectors;

/// <summary>
/// Centres vectors that arrive commonest first, and shortens each by how common its word is. Only the commonest are ever held in memory.
/// </summary>
internal sealed class FrequencyWeighting(VectorTableWriter output, Action<string> warn)
{
    private const int CommonWords = 20_000;
    private const double Smoothing = 3e-4;

    /// <summary>An instruction word is made as long as an average word of this rank.</summary>
    private const int ContentRank = 1_000;

    private readonly List<(string Word, float[] Vector)> _common = [];
    private readonly Contractions _contractions = new();
    private float[]? _centre;
    private float _contentLength;
    private long _rank;

    /// <summary>Takes the next row, and may overwrite <paramref name="vector"/>.</summary>
    public void Add(string word, Span<float> vector)
    {
        if (_centre is not null)
        {
            Write(word, vector);
            return;
        }

        _common.Add((word, vector.ToArray()));
        if (_common.Count == CommonWords)
        {
            WriteCommon();
        }
    }

    /// <summary>Writes what is still held, and the contractions that the file lacked.</summary>
    public void Complete()
    {
        if (_centre is null)
        {
            WriteCommon();
        }

        foreach (var (word, vector) in _contractions.Missing())
        {
            output.Add(word, vector);
        }
    }

    // Zipf's law gives a word's probability from its rank.
    private static float Weight(long rank) => (float)(Smoothing / (Smoothing + (1 / (11.0 * rank))));

    private void WriteCommon()
    {
        var centre = _centre = new float[_common[0].Vector.Length];
        foreach (var (_, vector) in _common)
        {
            TensorPrimitives.MultiplyAdd(vector, 1f / _common.Count, centre, centre);
        }

        _contentLength = _common.Average(row => TensorPrimitives.Distance(row.Vector, centre))
            * Weight(Math.Min(_common.Count, ContentRank));
        if (IsAlphabetical())
        {
            warn("The words are in alphabetical order, but weighting takes the first to be the commonest. Consider --weighting none.");
        }

        foreach (var (word, vector) in _common)
        {
            Write(word, vector);
        }

        _common.Clear();
    }

    private bool IsAlphabetical() => _common.Count >= 100 && _common.Zip(_common.Skip(1))
        .Count(pair => StringComparer.OrdinalIgnoreCase.Compare(pair.First.Word, pair.Second.Word) <= 0) > 0.9 * _common.Count;

    private void Write(string word, Span<float> vector)
    {
        TensorPrimitives.Subtract(vector, _centre, vector);
        var weight = Weight(++_rank) * (Language.English.IsStopword(word) ? 0.5f : 1);
        if (InstructionWords.Contains(word) && TensorPrimitives.Norm(vector) is > 1e-12f and var length)
        {
            weight = Math.Max(weight, _contentLength / length);
        }

        TensorPrimitives.Multiply(vector, weight, vector);
        _contractions.See(word, vector);
        output.Add(word, vector);
    }
}
