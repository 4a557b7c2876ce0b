using System.Text.RegularExpressions;
using Vista.Gaps;

namespace Vista.Judging;

/// <summary>Makes a report's claims, spans, risk, verdict and feedback follow what the judge said.</summary>
internal static partial class Ruling
{
    private const int MaxFindings = 5;
    private const int MaxQuoted = 100;

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spacing { get; }

    /// <param name="asked">The claims that were sent.</param>
    /// <param name="verdicts">Whether each is supported, or null where the judge left it open.</param>
    /// <param name="analyzer">The options that made the report.</param>
    public static GapReport Apply(Case asked, bool?[] verdicts, VistaAnalyzer analyzer)
    {
        var (own, options) = (asked.Gap, analyzer.Options.Gaps);
        var decided = asked.Claims.Zip(verdicts).Where(each => each.Second is not null).ToDictionary();
        var cleared = decided.Where(each => each.Value == true).SelectMany(each => asked.SpansOf(each.Key)).ToList();
        var added = decided.Where(each => each.Value == false && !asked.SpansOf(each.Key).Any())
            .Select(each => new UnsupportedSpan(each.Key.Text, each.Key.Start, each.Key.Length, UnsupportedReason.Concept))
            .ToList();
        var ruled = own with
        {
            Judge = JudgeOutcome.Answered,
            Claims =
            [
                .. own.Claims.Select(claim => decided.GetValueOrDefault(claim) is { } isSupported
                    ? claim with { Risk = isSupported ? 0 : 1, DecidedBy = Decider.Judge }
                    : claim),
            ],
            Unsupported = [.. own.Unsupported.Except(cleared).Concat(added).OrderBy(span => span.Start)],
        };

        // Clearing a claim can only lower the risk, to the chance that one of the others is wrong.
        var rest = 1 - ruled.Claims.Aggregate(1.0, (allSound, claim) => allSound * (1 - claim.Risk));
        ruled = ruled with { Risk = decided.ContainsValue(false) ? 1 : decided.Count > 0 ? Math.Min(own.Risk, rest) : own.Risk };
        if (cleared.Count + added.Count == 0)
        {
            return ruled;
        }

        // An unsupported verdict hides whether the summary also leaves out too much, which a check that tolerates everything shows.
        var tolerant = options.Clone();
        (tolerant.MaxUnsupported, tolerant.MinSupport) = (int.MaxValue, 0);
        var coverage = asked.Question is null ? new GapChecker(analyzer.Vectors, tolerant).Check(asked.Source, asked.Answer) : null;
        var (isThin, isLoose) = (coverage?.Verdict == GapVerdict.Gaps, own.Support < options.MinSupport);
        var isWrong = isLoose || ruled.Unsupported.Count > options.MaxUnsupported;
        List<string> feedback =
        [
            .. ruled.Unsupported.Take(MaxFindings).Select(span => Describe(span, own)),
            .. isLoose ? ["Little of the wording is backed by the source: keep to what the source says."] : Array.Empty<string>(),
            .. isThin ? coverage!.Feedback.TakeLast(1) : [],
        ];
        return ruled with
        {
            Verdict = isWrong ? GapVerdict.Unsupported : isThin ? GapVerdict.Gaps : GapVerdict.Pass,
            Feedback = feedback.Count > 0 ? feedback : ["The judge found that the source backs the claims in doubt."],
        };
    }

    /// <summary>Vista's own sentence, which is the one that quotes the span first, often knows what the source says instead.</summary>
    private static string Describe(UnsupportedSpan span, GapReport own)
    {
        var text = Spacing.Replace(span.Text, " ");
        var lines = own.Unsupported.Contains(span) ? own.Feedback : [];
        return lines.FirstOrDefault(line => line.Split('"') is [_, var quoted, ..] && quoted == text)
            ?? $"The source does not back \"{text.Clip(MaxQuoted)}{(text.Length > MaxQuoted ? "…" : "")}\": correct or remove it.";
    }
}
