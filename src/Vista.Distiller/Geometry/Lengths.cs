using MathNet.Numerics.Statistics;
using Vista.Distiller.Words;

namespace Vista.Distiller.Geometry;

/// <summary>
/// How long each vector is, which decides most of a word's score: that grows about as the fourth power of the length.
/// The median everyday content word has length 1.
/// </summary>
internal static class Lengths
{
    private const int EverydayWords = 1_100;
    private const double GlueFactor = 0.5;
    private const double LongestGlue = 0.35;
    private const double ShortestQualifier = 0.6;

    public static double[] Of(IReadOnlyList<Entry> entries, double[] topicality, Recipe recipe)
    {
        var natural = entries.Select((entry, row) => Natural(entry, topicality[row], recipe)).ToArray();
        var everyday = natural
            .Where((_, row) => entries[row].IsCommonWord(EverydayWords) && entries[row].Role == WordRole.Content)
            .Median();
        return [.. natural.Select((length, row) => ByRole(length / everyday, recipe.UseRoles ? entries[row].Role : WordRole.Content))];
    }

    private static double Natural(Entry entry, double topicality, Recipe recipe) =>
        Math.Sqrt(entry.Rank / (entry.Rank + recipe.DampingRank))
        * Math.Exp(recipe.TopicWeight * topicality)
        * Math.Pow(entry.Capitalization, recipe.CapitalWeight)
        * (entry.IsPiece ? recipe.PieceWeight : 1);

    private static double ByRole(double length, WordRole role) => role switch
    {
        WordRole.Glue => Math.Min(length * GlueFactor, LongestGlue),
        WordRole.Qualifier => Math.Max(length, ShortestQualifier),
        WordRole.Instruction or WordRole.Number => 1,
        _ => length,
    };
}
