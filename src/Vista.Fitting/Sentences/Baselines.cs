using Vista.Compression;

namespace Vista.Fitting;

/// <summary>Simpler orders of the same sentences, which get the same budget, labels and marks as the model's.</summary>
internal static class Baselines
{
    private const float Saturation = 1.2f, LengthWeight = 0.75f;

    public static int[] Truncation(Context context, Matches _) => [.. Enumerable.Range(0, context.Candidates.Count)];

    /// <summary>Okapi BM25 of each sentence with its passage's title.</summary>
    public static int[] Bm25(Context context, Matches matches)
    {
        int[][] sentences =
            [.. context.Candidates.Select((candidate, i) => (int[])[.. context.Pieces[candidate.Piece].Title, .. context.WordsOf(i)])];
        var typical = (float)sentences.Average(terms => terms.Length);
        return Ordering.BestFirst(Array.ConvertAll(sentences, Score));

        float Score(int[] terms)
        {
            var damping = Saturation * (1 - LengthWeight + (LengthWeight * terms.Length / typical));
            return terms.Where(term => term < context.AskedCount).CountBy(term => term)
                .Sum(term => matches.Rarity(1u << term.Key) * term.Value / (term.Value + damping));
        }
    }
}
