using Vista.Grounding;
using Vista.Scoring;
using Vista.Vectors;

namespace Vista.Gaps;

/// <summary>Says what a summary missed or made up, or what the answer to a question made up. Thread-safe.</summary>
internal sealed class GapChecker(VectorTable table, GapOptions options)
{
    /// <summary>The most spans that a report lists as unsupported.</summary>
    private const int MaxSpans = 100;

    /// <summary>A summary with fewer distinct content words is held to the coverage that this many could reach.</summary>
    private const int ShortestSummary = 15;

    /// <summary>The share of an answer's words that a source in two languages must have, for the answer to be checked.</summary>
    private const double LeastOfMixedSource = 0.5;

    private readonly Scorer _scorer = new(table, new ScoringOptions());

    public Tuning Tuning { get; init; } = Tuning.Default;

    public RiskModel Model { get => field ??= RiskModel.BuiltIn; init; }

    public IReadOnlyList<Language> Languages { get; init; } = Language.All;

    /// <param name="source">The text that the answer should rest on.</param>
    /// <param name="summary">The summary, or the answer to a question.</param>
    /// <param name="given">
    /// For an answer to a question: the question, and whatever else of the prompt the answer may repeat without its source saying so.
    /// </param>
    public GapReport Check(string source, string summary, string? given = null)
    {
        var known = LanguageDetector.Read(Languages, language => new Document(source) { Language = language });
        var comparison = Comparison.Of(known ?? new Document(source), summary, given);
        var noun = Feedback.NounFor(isSummary: given is null);
        if (comparison.SourceTally.Words == 0)
        {
            return Skip("empty-source", $"The source has no words to check the {noun} against.");
        }

        if (comparison.AnswerTally.Words == 0)
        {
            return comparison.Answer.Declines ? Skip("refusal", "The model declined, so there is nothing to check.")
                : given is not null ? Skip("no-claims", "The answer states nothing that could be checked.")
                : Judge(comparison) with { Verdict = GapVerdict.Gaps, Feedback = ["The summary is empty: say what the source says."] };
        }

        var isAnswerNative = known is null
            ? LanguageDetector.IsInItsLanguage(comparison.Answer)
            : LanguageDetector.IsInLanguageOf(comparison.Source, comparison.Answer);
        return (known is not null || RestsOnNativePart(comparison), isAnswerNative) switch
        {
            (true, true) => Judge(comparison),
            (false, false) => Skip("unsupported-language", "Neither text is in English, the only language that is checked."),
            _ => Skip("language-mismatch", $"The {noun} is in another language than its source, so their words cannot be compared."),
        };
    }

    /// <summary>
    /// Of a source in two languages only one can be read. An answer that has few of its words may translate the other, and would be
    /// called made up.
    /// </summary>
    private static bool RestsOnNativePart(Comparison comparison) =>
        LanguageDetector.IsPartlyInItsLanguage(comparison.Source) && Support.OfWords(comparison) >= LeastOfMixedSource;

    private static GapReport Skip(string reason, string feedback) => GapReport.Skip(reason) with { Feedback = [feedback] };

    private static UnsupportedSpan ToSpan(Prose answer, Finding finding)
    {
        var span = answer.OriginalOf(finding.First, finding.Last);
        return new UnsupportedSpan(answer.Original.Slice(span).ToString(), span.Start, span.Length, finding.Reason);
    }

    /// <summary>Gives the share of the least coverage that is asked of a summary of this length.</summary>
    private static double AllowanceFor(Comparison comparison) =>
        Math.Min(1, Math.Sqrt((double)Math.Max(comparison.AnswerTally.Distinct, ShortestSummary) / comparison.SourceTally.Distinct));

    private GapReport Judge(Comparison comparison)
    {
        var assessment = new Assessment(comparison, _scorer, Model);
        var findings = assessment.Report(options.MaxRisk);

        // An answer need not cover its source, so it is not worth weighing what it leaves out.
        var weights = comparison.Given is null
            ? Importance.Weigh(comparison, _scorer, Tuning)
            : [.. Enumerable.Repeat(1f, comparison.SourceConcepts)];
        var coverage = Coverage.Of(comparison, weights, Tuning);
        var backing = Support.OfWords(comparison);
        var support = backing * Support.OfWording(comparison, Tuning) * Support.AfterFindings(comparison, assessment.AllFindings, Tuning);
        var missing = comparison.Given is null ? MissingConcepts.Find(comparison, weights, options.MaxMissing) : [];
        var isThin = comparison.Given is null && coverage < options.MinCoverage * AllowanceFor(comparison);
        var report = new GapReport
        {
            Verdict = GapVerdict.Pass,
            Risk = assessment.Risk,
            Claims = assessment.Claims(),
            Coverage = coverage,
            Support = support,
            Score = Coverage.OfEssentials(comparison, Tuning) * backing,
            Missing = missing,
            Unsupported = [.. findings.Take(MaxSpans).Select(finding => ToSpan(comparison.Answer, finding))],
            SpanFeedback = [.. findings.Take(MaxSpans).Select(finding => Feedback.Of(comparison, finding))],
            CoverageFeedback = isThin ? Feedback.OfCoverage(missing) : null,
        };
        return Verdicts.Decide(report, findings.Count, options, isSummary: comparison.Given is null);
    }
}
