using System.Numerics;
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
        var (lanes, scores) = (Vector<float>.Count, new float[context.Candidates.Count]);
        var (row, columns) = (new float[SentenceFeatures.Names.Length], new float[SentenceFeatures.Names.Length * lanes]);
        for (var first = 0; first < scores.Length; first += lanes)
        {
            var count = Math.Min(lanes, scores.Length - first);
            for (var lane = 0; lane < count; lane++)
            {
                features.Write(first + lane, row);
                for (var feature = 0; feature < row.Length; feature++)
                {
                    columns[(feature * lanes) + lane] = row[feature];
                }
            }

            var logOdds = model.PredictLanes(columns);
            for (var lane = 0; lane < count; lane++)
            {
                var cost = context.Candidates[first + lane].Tokens + (context.PassageOf(first + lane).LabelTokens / 2f);
                scores[first + lane] = logOdds[lane] - (CostPower * Portable.Log(cost));
            }
        }

        return Ordering.BestFirst(scores);
    }
}
