using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vista.Exchanges;

/// <summary>Picks the most relevant distinct words of a text that are fit to leave the process.</summary>
internal static class TopWordPicker
{
    // Longer words tell a reader nothing, and would fill a header.
    private const int LongestWord = 40;

    // A text that is all keys is not read to its end.
    private const int MostCandidates = 256;

    // A tenth of its relevance, so that the list of a short prompt does not run on into "to" and "the".
    private const float LeastShareOfFirst = 0.001f;

    public static IReadOnlyList<TopWord> Pick(RelevanceMap map, Func<int, int> indexOf, int count)
    {
        // Where all scores are zero, the words that have a vector still have a dimensional score.
        var scores = map.HighestScore > 0 ? map.Scores : map.Dimensional;
        var picked = new List<TopWord>(count);
        Span<int> seen = stackalloc int[MostCandidates];
        var (candidates, floor) = (0, 0f);
        for (var score = HighestBelow(scores, float.PositiveInfinity); score > floor; score = HighestBelow(scores, score))
        {
            // A word scores the same wherever it stands, so its repeats are among these.
            var firstOfScore = candidates;
            for (var index = 0; IndexOf(scores[index..], score) is >= 0 and var skipped; index++)
            {
                index += skipped;
                if (IsAmong(map, index, seen[firstOfScore..candidates]))
                {
                    continue;
                }

                seen[candidates++] = index;
                if (map[index] is { Length: <= LongestWord } word && !Secrets.Overlaps(map.Text, map.Words[index]))
                {
                    picked.Add(new TopWord(word.Text, indexOf(index), word.Relevance));
                    floor = Math.Max(floor, score * LeastShareOfFirst);
                }

                if (picked.Count == count || candidates == MostCandidates)
                {
                    return picked;
                }
            }
        }

        return picked;
    }

    // A search for the bits is vectorized, and one for the float is not.
    private static int IndexOf(ReadOnlySpan<float> scores, float score) =>
        MemoryMarshal.Cast<float, int>(scores).IndexOf(BitConverter.SingleToInt32Bits(score));

    private static bool IsAmong(RelevanceMap map, int index, ReadOnlySpan<int> others)
    {
        foreach (var other in others)
        {
            if (map.Text.Slice(map.Words[other]).Equals(map.Text.Slice(map.Words[index]), StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float HighestBelow(ReadOnlySpan<float> scores, float limit)
    {
        var blocks = MemoryMarshal.Cast<float, Vector<float>>(scores);
        var (highest, limits) = (Vector<float>.Zero, new Vector<float>(limit));
        foreach (var block in blocks)
        {
            highest = Vector.MaxNative(highest, block & Vector.LessThan<float>(block, limits));
        }

        var result = 0f;
        foreach (var score in scores[(blocks.Length * Vector<float>.Count)..])
        {
            result = float.MaxNative(result, score < limit ? score : 0);
        }

        for (var lane = 0; lane < Vector<float>.Count; lane++)
        {
            result = float.MaxNative(result, highest[lane]);
        }

        return result;
    }
}
