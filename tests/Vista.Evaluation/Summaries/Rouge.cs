using Vista.Text;

namespace Vista.Evaluation.Summaries;

/// <summary>ROUGE-N of a summary against its source, on lower-case words.</summary>
internal static class Rouge
{
    /// <summary>Gives the variant that suits a measure: recall for coverage, precision for support, and F1 for the score.</summary>
    public static double Of(RatedSummary row, int n, string measure)
    {
        var (source, summary) = (Count(row.Source, n), Count(row.Summary, n));
        double shared = summary.Sum(gram => Math.Min(gram.Value, source.GetValueOrDefault(gram.Key)));
        return shared == 0 ? 0 : measure switch
        {
            "coverage" => shared / source.Values.Sum(),
            "support" => shared / summary.Values.Sum(),
            _ => 2 * shared / (source.Values.Sum() + summary.Values.Sum()),
        };
    }

    private static Dictionary<string, int> Count(string text, int n)
    {
        var words = Array.ConvertAll(Tokenizer.Split(text), span => text.Slice(span).ToString().ToLowerInvariant());
        return Enumerable.Range(0, Math.Max(0, words.Length + 1 - n)).CountBy(i => string.Join(' ', words, i, n)).ToDictionary();
    }
}
