using Vista.Distiller.Geometry;
using Vista.Distiller.Sources;
using Vista.Distiller.Words;
using Vista.Vectors;

namespace Vista.Distiller;

/// <summary>Runs MiniLM over the vocabulary once, then writes a table by any recipe: a vector is a direction times a length.</summary>
internal sealed class Distillation
{
    private readonly Entry[] _entries;
    private readonly Embeddings _embeddings;
    private readonly double[] _topicality;

    public Distillation(MiniLm model)
    {
        // Sums must run in one order for two runs to give the same bytes.
        MathNet.Numerics.Control.UseSingleThread();
        _entries = Vocabulary.Choose(model, new O200kOrder());
        _embeddings = new Embeddings(_entries, model.Encode([.. _entries.Select(entry => entry.PieceIds)]));
        _topicality = Topicality.Estimate(_entries, _embeddings);
    }

    public void Write(string path, Recipe recipe)
    {
        var directions = Directions.Of(_entries, _embeddings, recipe);
        var lengths = Lengths.Of(_entries, _topicality, recipe);
        var info = new VectorTableInfo(
            $"minilm-{recipe.Dimensions}d", recipe.Dimensions, VectorWeighting.Frequency, VectorEncoding.Int8, HasWordPieces: true);

        using var file = File.Create(path);
        using var writer = new VectorTableWriter(file, info);
        foreach (var (row, entry) in _entries.Index().Where(entry => recipe.AddWords || !entry.Item.IsAdded))
        {
            writer.Add(entry.Text, [.. directions[row].Select(value => (float)(value * lengths[row]))]);
        }

        writer.Complete();
    }
}
