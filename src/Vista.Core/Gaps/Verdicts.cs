namespace Vista.Gaps;

/// <summary>Gives a report the verdict and the feedback that follow from its spans, its support and its coverage.</summary>
internal static class Verdicts
{
    /// <summary>The most spans that the feedback names.</summary>
    private const int MaxNamed = 5;

    /// <param name="report">The report.</param>
    /// <param name="spans">How many unsupported spans there are, which may be more than it lists.</param>
    /// <param name="options">The thresholds.</param>
    /// <param name="isSummary">Whether it is of a summary, and not of the answer to a question.</param>
    public static GapReport Decide(GapReport report, int spans, GapOptions options, bool isSummary)
    {
        var (noun, isLoose) = (Feedback.NounFor(isSummary), report.Support < options.MinSupport);
        var verdict = isLoose || spans > options.MaxUnsupported ? GapVerdict.Unsupported
            : report.CoverageFeedback is null ? GapVerdict.Pass
            : GapVerdict.Gaps;
        string?[] closing =
        [
            spans > MaxNamed ? $"More of the {noun} is not backed by the source: check each statement against it."
            : isLoose ? $"Little of the {noun}'s wording is backed by the source: keep to what the source says."
            : null,
            verdict != GapVerdict.Pass ? report.CoverageFeedback
            : isSummary ? "The summary covers enough of the source for its length."
            : "The passages back the answer, as far as Vista can tell.",
        ];
        return report with { Verdict = verdict, Feedback = [.. report.SpanFeedback.Take(MaxNamed), .. closing.OfType<string>()] };
    }
}
