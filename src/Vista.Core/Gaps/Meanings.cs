using System.Numerics.Tensors;
using Vista.Scoring;

namespace Vista.Gaps;

/// <summary>What the word vectors say of a word.</summary>
internal sealed class Meanings(Scorer scorer)
{
    /// <summary>Gets the length of a vector.</summary>
    public int Stride => scorer.Table.Stride;

    public bool Knows(ReadOnlySpan<char> word) => scorer.Table.Find(word) >= 0;

    /// <summary>Writes the word's vector at length 1, or zeros for a word of which nothing is known.</summary>
    public void Direction(ReadOnlySpan<char> word, Span<float> vector)
    {
        if (scorer.Table.Find(word) is >= 0 and var row)
        {
            scorer.Table.CopyRow(row, vector);
        }
        else
        {
            scorer.Embed(word, vector);
        }

        if (TensorPrimitives.Norm(vector) is > 0 and var norm)
        {
            TensorPrimitives.Multiply(vector, 1 / norm, vector);
        }
    }
}
