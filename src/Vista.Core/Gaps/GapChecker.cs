using Vista.Scoring;
using Vista.Text;
using Vista.Vectors;

namespace Vista.Gaps;

/// <summary>Says what a summary missed or made up. Thread-safe.</summary>
internal sealed class GapChecker
{
    /// <summary>The most spans that a report lists as unsupported.</summary>
    public const int MaxSpans = 100;

    /// <summary>A summary with fewer distinct content words is held to the coverage that this many could reach.</summary>
    private const int ShortestSummary = 15;

    private readonly GapOptions _options;
    private readonly Scorer _scorer;
    private readonly Meanings _meanings;

    public GapChecker(VectorTable table, GapOptions options)
    {
        _options = options;
        _scorer = new Scorer(table, new ScoringOptions());
        _meanings = new Meanings(_scorer);
    }

    public GapReport Check(string source, string summary)
    {
        using var comparison = Comparison.Of(source, summary);
        var (inSource, inSummary) = CountConcepts(comparison);
        if (inSource == 0)
        {
            return Skip("empty-source", "The source has no words to check the summary against.");
        }

        return (Language.IsEnglish(comparison.Source, _meanings), Language.IsEnglish(comparison.Summary, _meanings)) switch
        {
            _ when inSummary == 0 => Judge(comparison, 1) with { Verdict = GapVerdict.Gaps, Feedback = ["The summary is empty: say what the source says."] },
            (true, true) => Judge(comparison, Math.Min(1, Math.Sqrt((double)Math.Max(inSummary, ShortestSummary) / inSource))),
            (false, false) => Skip("unsupported-language", "The source and the summary are not in English, the only language that is checked."),
            _ => Skip("language-mismatch", "The summary is in another language than its source, so their words cannot be compared."),
        };
    }

    private static GapReport Skip(string reason, string feedback) => GapReport.Skip(reason) with { Feedback = [feedback] };

    private static (int InSource, int InSummary) CountConcepts(Comparison comparison)
    {
        var (inSource, inSummary) = (0, 0);
        foreach (ref readonly var concept in comparison.Concepts)
        {
            (inSource, inSummary) = (inSource + Math.Sign(concept.InSource), inSummary + Math.Sign(concept.InSummary));
        }

        return (inSource, inSummary);
    }

    /// <summary>Puts the findings in order, and drops each that lies within another.</summary>
    private static void Tidy(List<Finding> findings)
    {
        findings.Sort((a, b) => (a.First, b.Last, a.Reason).CompareTo((b.First, a.Last, b.Reason)));
        var kept = 0;
        for (var i = 0; i < findings.Count; i++)
        {
            if (kept == 0 || findings[i].First > findings[kept - 1].Last)
            {
                findings[kept++] = findings[i];
            }
            else if (findings[i].Last > findings[kept - 1].Last)
            {
                findings[kept - 1] = findings[kept - 1] with { Last = findings[i].Last };
            }
        }

        findings.RemoveRange(kept, findings.Count - kept);
    }

    private static UnsupportedSpan ToSpan(Passage summary, Finding finding)
    {
        var span = summary.SpanOf(finding.First, finding.Last);
        return new UnsupportedSpan(summary.Text.Slice(span).ToString(), span.Start, span.Length, finding.Reason);
    }

    /// <param name="comparison">The two texts.</param>
    /// <param name="allowance">The share of the least coverage that is asked of a summary of this length.</param>
    private GapReport Judge(Comparison comparison, double allowance)
    {
        Measures.Weigh(comparison, _scorer);
        FigureCheck.Run(comparison);
        new NameCheck(comparison, _meanings).Run();
        Matcher.Run(comparison, _meanings);
        PolarityCheck.Run(comparison);
        ConceptCheck.Run(comparison);
        Tidy(comparison.Findings);

        var (coverage, support, score) = Measures.Of(comparison);
        var isThin = coverage < _options.MinCoverage * allowance;
        var isLoose = support < _options.MinSupport;
        var isWrong = comparison.Findings.Count > _options.MaxUnsupported;
        var report = new GapReport
        {
            Verdict = isWrong || isLoose ? GapVerdict.Unsupported : isThin ? GapVerdict.Gaps : GapVerdict.Pass,
            Coverage = coverage,
            Support = support,
            Score = score,
            Missing = MissingConcepts.Find(comparison, _options.MaxMissing),
            Unsupported = [.. comparison.Findings.Take(MaxSpans).Select(finding => ToSpan(comparison.Summary, finding))],
        };
        return report with { Feedback = Feedback.Write(comparison, report, isThin, isLoose) };
    }
}
