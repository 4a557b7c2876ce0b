using System.Numerics.Tensors;
using Vista.Scoring;

namespace Vista.Gaps;

/// <summary>What the word vectors say of a word.</summary>
internal sealed class Meanings(Scorer scorer)
{
    private const float MinNameCosine = 0.3f;

    private static readonly string[] NameKinds =
    [
        "john david michael peter james robert daniel thomas carlos ahmed",
        "maria sarah anna emma laura lisa julia susan elena rachel",
        "smith johnson williams miller wilson garcia anderson taylor patel chen",
        "london paris berlin madrid chicago boston tokyo sydney toronto dublin",
        "google microsoft amazon samsung toyota siemens nokia sony intel boeing",
    ];

    /// <summary>Gets the length of a vector.</summary>
    public int Stride => scorer.Table.Stride;

    /// <summary>Gets the direction in which each kind of name lies.</summary>
    private float[][] NameDirections => field ??= Array.ConvertAll(NameKinds, MeanDirection);

    public bool Knows(ReadOnlySpan<char> word) => scorer.Table.Find(word) >= 0;

    /// <summary>Writes the word's vector at length 1, or zeros for a word of which nothing is known.</summary>
    public void Direction(ReadOnlySpan<char> word, Span<float> vector)
    {
        scorer.Embed(word, vector);
        Normalize(vector);
    }

    /// <summary>Guesses whether a word is a name without the help of its capital.</summary>
    public bool IsName(ReadOnlySpan<char> word)
    {
        if (!Knows(word))
        {
            return !(word is [.., 's' or 'y'] or [.., 'e', 'd'] or [.., 'i', 'n', 'g'] or [.., 'i', 'o', 'n'] or [.., 'i', 'z' or 'v', 'e'] || word.Length > 9);
        }

        var vector = new float[Stride];
        Direction(word, vector);
        return NameDirections.Any(kind => TensorPrimitives.Dot(kind, vector) >= MinNameCosine);
    }

    private static void Normalize(Span<float> vector)
    {
        if (TensorPrimitives.Norm(vector) is > 0 and var norm)
        {
            TensorPrimitives.Multiply(vector, 1 / norm, vector);
        }
    }

    private float[] MeanDirection(string words)
    {
        var (sum, vector) = (new float[Stride], new float[Stride]);
        foreach (var word in Lexicon.Words(words))
        {
            Direction(word, vector);
            TensorPrimitives.Add(sum, vector, sum);
        }

        Normalize(sum);
        return sum;
    }
}
