using Vista.Scoring;
using Vista.Text;
using Vista.Vectors;

namespace Vista.Gaps;

/// <summary>Says what a summary missed or made up. Thread-safe.</summary>
internal sealed class GapChecker(VectorTable table, GapOptions options)
{
    /// <summary>The most spans that a report lists as unsupported.</summary>
    private const int MaxSpans = 100;

    /// <summary>A summary with fewer distinct content words is held to the coverage that this many could reach.</summary>
    private const int ShortestSummary = 15;

    private readonly Scorer _scorer = new(table, new ScoringOptions());

    public Tuning Tuning { get; init; } = Tuning.Default;

    public GapReport Check(string source, string summary)
    {
        using var comparison = Comparison.Of(source, summary);
        if (comparison.SourceTally.Words == 0)
        {
            return Skip("empty-source", "The source has no words to check the summary against.");
        }

        if (comparison.SummaryTally.Words == 0)
        {
            return Judge(comparison) with { Verdict = GapVerdict.Gaps, Feedback = ["The summary is empty: say what the source says."] };
        }

        return (Language.IsEnglish(comparison.Source, table), Language.IsEnglish(comparison.Summary, table)) switch
        {
            (true, true) => Judge(comparison),
            (false, false) => Skip("unsupported-language", "Neither text is in English, the only language that is checked."),
            _ => Skip("language-mismatch", "The summary is in another language than its source, so their words cannot be compared."),
        };
    }

    private static GapReport Skip(string reason, string feedback) => GapReport.Skip(reason) with { Feedback = [feedback] };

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

    /// <summary>Gives the share of the least coverage that is asked of a summary of this length.</summary>
    private static double AllowanceFor(Comparison comparison) =>
        Math.Min(1, Math.Sqrt((double)Math.Max(comparison.SummaryTally.Distinct, ShortestSummary) / comparison.SourceTally.Distinct));

    private GapReport Judge(Comparison comparison)
    {
        Importance.Weigh(comparison, _scorer, Tuning);
        FigureCheck.Run(comparison);
        new NameCheck(comparison, table).Run();
        Matcher.Run(comparison, _scorer);
        PolarityCheck.Run(comparison);
        ConceptCheck.Run(comparison);
        Tidy(comparison.Findings);

        var coverage = Coverage.Of(comparison, Tuning);
        var backing = Support.OfWords(comparison);
        var support = backing * Support.OfWording(comparison, Tuning) * Support.AfterFindings(comparison, Tuning);
        var isThin = coverage < options.MinCoverage * AllowanceFor(comparison);
        var isLoose = support < options.MinSupport;
        var isWrong = comparison.Findings.Count > options.MaxUnsupported;
        var report = new GapReport
        {
            Verdict = isWrong || isLoose ? GapVerdict.Unsupported : isThin ? GapVerdict.Gaps : GapVerdict.Pass,
            Coverage = coverage,
            Support = support,
            Score = Coverage.OfEssentials(comparison, Tuning) * backing,
            Missing = MissingConcepts.Find(comparison, options.MaxMissing),
            Unsupported = [.. comparison.Findings.Take(MaxSpans).Select(finding => ToSpan(comparison.Summary, finding))],
        };
        return report with { Feedback = Feedback.Write(comparison, report, isThin, isLoose) };
    }
}
