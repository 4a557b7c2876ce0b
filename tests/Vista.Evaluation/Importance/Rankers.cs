using System.Numerics.Tensors;
using Vista.Distiller.Sources;
using Vista.Vectors;

namespace Vista.Evaluation.Importance;

/// <summary>Gives each word of a text a value, the higher the more important.</summary>
internal delegate IEnumerable<double> Ranker(string[] words);

internal static class Rankers
{
    public static Ranker WordLength { get; } = words => words.Select(word => (double)word.Length);

    /// <summary>A word's row in a table that is in order of frequency. Words that it lacks are the rarest.</summary>
    public static Ranker Rarity(VectorTable table) =>
        words => words.Select(word => (double)(table.Find(word) is >= 0 and var row ? row : table.Count));

    /// <summary>Vista's score, or one of its factors. A labelled word that Vista splits takes the highest of its parts.</summary>
    public static Ranker Scores(VistaOptions options, Func<WordScore, double>? measure = null)
    {
        var analyzer = new VistaAnalyzer(options);
        return words =>
        {
            var owners = words.SelectMany((word, index) => Enumerable.Repeat(index, word.Length + 1)).ToArray();
            var values = new double[words.Length];
            foreach (var word in analyzer.Score(string.Join(' ', words)))
            {
                values[owners[word.Start]] = Math.Max(values[owners[word.Start]], measure?.Invoke(word) ?? word.Score);
            }

            return values;
        };
    }

    /// <summary>How far the transformer's embedding of the text turns without the word: a forward pass for each word.</summary>
    public static Ranker LeaveOneOut(MiniLm model) => words =>
    {
        var whole = model.Encode(string.Join(' ', words));
        var rests = words.Select((_, skipped) => model.Tokenize(string.Join(' ', words.Where((_, index) => index != skipped))));
        return model.Encode([.. rests]).Select(rest => 1 - TensorPrimitives.CosineSimilarity<double>(Widen(whole), Widen(rest)));
    };

    private static double[] Widen(float[] vector) => Array.ConvertAll(vector, value => (double)value);
}
