using Vista.Grounding;
using Vista.Scoring;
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

    public IReadOnlyList<Language> Languages { get; init; } = Language.All;

    /// <param name="source">The text that the answer should rest on.</param>
    /// <param name="summary">The summary, or the answer to a question.</param>
    /// <param name="given">
    /// For an answer to a question: the question, and whatever else of the prompt the answer may repeat without its source saying so.
    /// </param>
    public GapReport Check(string source, string summary, string? given = null)
    {
        var sourceText = LanguageDetector.Read(Languages, language => new Document(source) { Language = language });
        var read = sourceText ?? new Document(source);
        var comparison = new Comparison(
            read,
            new Document(summary) { Language = read.Language, Vocabulary = read.Vocabulary, IsAnswer = true },
            given is null ? null : new Document(given) { Language = read.Language, Vocabulary = read.Vocabulary });
        if (comparison.SourceTally.Words == 0)
        {
            return Skip("empty-source", "The source has no words to check the summary against.");
        }

        if (comparison.AnswerTally.Words == 0)
        {
            return comparison.Answer.Declines
                ? Skip("refusal", "The model declined, so there is nothing to check.")
                : given is not null ? Skip("no-claims", "The answer states nothing that could be checked.")
                : Judge(comparison) with { Verdict = GapVerdict.Gaps, Feedback = ["The summary is empty: say what the source says."] };
        }

        return (sourceText is not null, LanguageDetector.IsInItsLanguage(comparison.Answer)) switch
        {
            (true, true) => Judge(comparison),
            (false, false) => Skip("unsupported-language", "Neither text is in English, the only language that is checked."),
            _ => Skip("language-mismatch", "The summary is in another language than its source, so their words cannot be compared."),
        };
    }

    private static GapReport Skip(string reason, string feedback) => GapReport.Skip(reason) with { Feedback = [feedback] };

    private static UnsupportedSpan ToSpan(Prose summary, Finding finding)
    {
        var span = summary.OriginalOf(finding.First, finding.Last);
        return new UnsupportedSpan(summary.Original.Slice(span).ToString(), span.Start, span.Length, finding.Reason);
    }

    /// <summary>Gives the share of the least coverage that is asked of a summary of this length.</summary>
    private static double AllowanceFor(Comparison comparison) =>
        Math.Min(1, Math.Sqrt((double)Math.Max(comparison.AnswerTally.Distinct, ShortestSummary) / comparison.SourceTally.Distinct));

    private GapReport Judge(Comparison comparison)
    {
        var weights = Importance.Weigh(comparison, _scorer, Tuning);
        var findings = Findings.Apart(Findings.Of(comparison, _scorer));

        var coverage = Coverage.Of(comparison, weights, Tuning);
        var backing = Support.OfWords(comparison);
        var support = backing * Support.OfWording(comparison, Tuning) * Support.AfterFindings(comparison, findings, Tuning);
        var isThin = comparison.Given is null && coverage < options.MinCoverage * AllowanceFor(comparison);
        var isLoose = support < options.MinSupport;
        var isWrong = findings.Count > options.MaxUnsupported;
        var evidence = new EvidenceFinder(comparison);
        List<Claim> claims = [];
        foreach (var sentence in comparison.Answer.Sentences)
        {
            var span = comparison.Answer.OriginalOf(sentence);
            var risk = findings.Exists(finding => finding.First >= sentence.First && finding.First < sentence.End) ? 1 : 0;
            if (comparison.Answer.WordsOf(sentence).ToArray().Any(word => word.IsContent))
            {
                claims.Add(new Claim(comparison.Answer.Original.Slice(span).ToString(), span.Start, span.Length, risk)
                {
                    Evidence = evidence.Find(comparison.Answer.WordsOf(sentence)).ConvertAll(backing =>
                        comparison.Source.OriginalOf(comparison.Source.Sentences[backing.Sentence]) is var found
                            ? new Evidence(found.Start, found.Length) { Share = backing.Share } : null!),
                });
            }
        }

        var report = new GapReport
        {
            Claims = claims,
            Risk = claims.Count == 0 ? 0 : claims.Max(claim => claim.Risk),
            Verdict = isWrong || isLoose ? GapVerdict.Unsupported : isThin ? GapVerdict.Gaps : GapVerdict.Pass,
            Coverage = coverage,
            Support = support,
            Score = Coverage.OfEssentials(comparison, Tuning) * backing,
            Missing = MissingConcepts.Find(comparison, weights, options.MaxMissing),
            Unsupported = [.. findings.Take(MaxSpans).Select(finding => ToSpan(comparison.Answer, finding))],
        };
        return report with { Feedback = Feedback.Write(comparison, findings, report, isThin, isLoose) };
    }
}
