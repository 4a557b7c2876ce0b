using Vista.Ranking;

namespace Vista.Compression;

/// <summary>Orders sentences by what they are likely to give for the tokens that they cost. Immutable.</summary>
internal sealed class SentenceRanker(BoostedTrees model)
{
    public const string FileName = "builtin-sentences.json";

    /// <summary>The power of its tokens by which a sentence's odds are divided. Cross-validation is flat from a half to one.</summary>
    private const float CostPower = 0.8f;

    public static SentenceRanker BuiltIn => field ??= new(TreeFile.Embedded(FileName, SentenceFeatures.Names));

    /// <summary>Gives the indexes of the candidates, best first.</summary>
    public int[] Rank(Context context, Matches matches)
    {
        var features = new SentenceFeatures(context, matches);
        var scores = model.PredictAll(context.Candidates.Count, (candidate, row) => features.Write(candidate, row));
        for (var i = 0; i < scores.Length; i++)
        {
            scores[i] -= CostPower * Portable.Log(context.Candidates[i].Tokens + (context.PassageOf(i).LabelTokens / 2f));
        }

        return Ordering.BestFirst(scores);
    }
}
