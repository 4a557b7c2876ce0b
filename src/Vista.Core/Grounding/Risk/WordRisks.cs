using System.Numerics.Tensors;

namespace Vista.Grounding;

/// <summary>
/// How much likelier than others a word is to be part of an error, when an answer brings it in: a new "popular" is harmless, and a new
/// "free" is not. The figures are log odds.
/// </summary>
/// <param name="byConcept">The figure of each word that was met often enough to have its own.</param>
/// <param name="byDirection">A weight for each dimension of the built-in vectors, which gives any word one by its meaning.</param>
internal sealed class WordRisks(Dictionary<ulong, float> byConcept, float[] byDirection)
{
    /// <summary>Writes the features that rest on these figures.</summary>
    public void Describe(IReadOnlyList<NewWord> words, Span<float> features)
    {
        var (own, mostOwn, ofMeaning, mostOfMeaning) = (0f, -1f, 0f, -1f);
        foreach (var word in words)
        {
            var (risk, meaning) = (byConcept.GetValueOrDefault(word.Concept), TensorPrimitives.Dot(word.Direction, byDirection));
            (own, mostOwn) = (own + risk, Math.Max(mostOwn, risk));
            (ofMeaning, mostOfMeaning) = (ofMeaning + meaning, Math.Max(mostOfMeaning, meaning));
        }

        (features[(int)Feature.WordRisk], features[(int)Feature.MostWordRisk]) = (own, mostOwn);
        (features[(int)Feature.MeaningRisk], features[(int)Feature.MostMeaningRisk]) = (ofMeaning, mostOfMeaning);
    }
}
