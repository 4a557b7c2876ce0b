using Vista.Gateway.Json;

namespace Vista.Gateway.Commands.Score;

/// <summary>What every heat map says of its words.</summary>
internal static class WordView
{
    /// <summary>Gives the words with the highest scores, best first. A word that recurs has one score, and is listed once.</summary>
    public static List<WordScore> Top(RelevanceMap map, int count)
    {
        var order = new int[map.Count];
        for (var i = 0; i < order.Length; i++)
        {
            order[i] = i;
        }

        Array.Sort(order, (a, b) => map.Scores[b].CompareTo(map.Scores[a]) is not 0 and var byScore ? byScore : a - b);
        List<WordScore> top = [];
        HashSet<string> listed = new(StringComparer.OrdinalIgnoreCase);
        for (var i = 0; i < order.Length && top.Count < count; i++)
        {
            if (i > 0 && map.Scores[order[i]] != map.Scores[order[i - 1]])
            {
                listed.Clear();
            }

            if (listed.Add(map[order[i]].Text))
            {
                top.Add(map[order[i]]);
            }
        }

        return top;
    }

    /// <summary>Names the weakest of the word's three scores, or says that the table knows nothing of it.</summary>
    public static string HeldDownBy(WordScore word) => word.Lookup == WordLookup.None ? "unknown word" : WireName.Of(word.LimitedBy);

    public static string Tooltip(WordScore word) => FormattableString.Invariant($"""
        {word.Text}: relevance {word.Relevance:0.00} ({WireName.Of(word.Tier)}), percentile {word.Percentile:0}
        angular {word.Angular:G3} × magnitude {word.Magnitude:G3} × dimensional {word.Dimensional:G3}
        held down by: {HeldDownBy(word)}
        """);

    /// <summary>Counts the words of each tier, as in "7 words: 2 high, 3 medium, 2 low".</summary>
    public static string Summary(RelevanceMap map)
    {
        var tiers = new int[3];
        for (var i = 0; i < map.Count; i++)
        {
            tiers[(int)map[i].Tier]++;
        }

        return map.Count == 0
            ? "No words to score"
            : $"{map.Count} {(map.Count == 1 ? "word" : "words")}: {tiers[(int)RelevanceTier.High]} high, "
                + $"{tiers[(int)RelevanceTier.Medium]} medium, {tiers[(int)RelevanceTier.Low]} low";
    }
}
