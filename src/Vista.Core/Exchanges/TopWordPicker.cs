using Vista.Text;

namespace Vista.Exchanges;

/// <summary>Picks the most relevant distinct words of a text that are fit to leave the process.</summary>
internal static class TopWordPicker
{
    // Longer words tell a reader nothing, and would fill a header.
    private const int LongestWord = 40;

    // A few spare candidates nearly always make up for those that are secret; a text full of keys gets one deeper look.
    private const int FewSpares = 2;
    private const int ManySpares = 200;

    public static IReadOnlyList<TopWord> Pick(RelevanceMap map, int count)
    {
        var picked = Pick(map, count, FewSpares, out var hasMore);
        return picked.Count < count && hasMore ? Pick(map, count, ManySpares, out _) : picked;
    }

    private static List<TopWord> Pick(RelevanceMap map, int count, int spares, out bool hasMore)
    {
        Span<int> candidates = stackalloc int[count + spares];
        var found = FindHighest(map, candidates);
        hasMore = found == candidates.Length;

        var picked = new List<TopWord>(count);
        foreach (var index in candidates[..found])
        {
            if (picked.Count < count && map[index] is { Length: <= LongestWord } word && !Secrets.Overlaps(map.Text, map.Words[index]))
            {
                picked.Add(new TopWord(word.Text, index, word.Relevance));
            }
        }

        return picked;
    }

    /// <summary>Fills <paramref name="best"/> with the first index of each of the highest words, highest first, and gives their number.</summary>
    private static int FindHighest(RelevanceMap map, Span<int> best)
    {
        // Where all scores are zero, the words that have a vector still have a dimensional score.
        var scores = map.HighestScore > 0 ? map.Scores : map.Dimensional;
        var (found, floor) = (0, 0f);
        for (var index = 0; index < scores.Length; index++)
        {
            if (scores[index] > floor && PlaceOf(map, scores, index, best[..found]) is >= 0 and var place)
            {
                found = Math.Min(found + 1, best.Length);
                best[place..(found - 1)].CopyTo(best[(place + 1)..]);
                best[place] = index;
                floor = found == best.Length ? scores[best[^1]] : 0;
            }
        }

        return found;
    }

    /// <summary>Gives the place where a word belongs among the best, or -1 when it is there already. A repeat has the very same score.</summary>
    private static int PlaceOf(RelevanceMap map, ReadOnlySpan<float> scores, int index, ReadOnlySpan<int> best)
    {
        var place = 0;
        for (; place < best.Length && scores[best[place]] >= scores[index]; place++)
        {
            if (scores[best[place]] == scores[index]
                && map.Text.Slice(map.Words[best[place]]).Equals(map.Text.Slice(map.Words[index]), StringComparison.OrdinalIgnoreCase))
            {
                return -1;
            }
        }

        return place;
    }
}
