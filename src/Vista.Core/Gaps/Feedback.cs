using System.Text.RegularExpressions;
using Vista.Grounding;

namespace Vista.Gaps;

/// <summary>Words a report's findings for a person, or for a retry prompt.</summary>
internal static partial class Feedback
{
    private const int MaxMissing = 5;
    private const int MaxQuoted = 100;

    [GeneratedRegex(@"[\s*]+")]
    private static partial Regex Spacing { get; }

    public static string NounFor(bool isSummary) => isSummary ? "summary" : "answer";

    public static string OfCoverage(IEnumerable<MissingConcept> missing) =>
        string.Join(", ", missing.Take(MaxMissing).Select(concept => Quote(concept.Text))) is [_, ..] phrases
            ? $"The summary leaves out too much: cover {phrases}."
            : "The summary leaves out too much.";

    /// <summary>Words a claim that a judge found unsupported, and no check did.</summary>
    public static string OfJudged(string claim) => $"The source does not back {Quote(claim)}: correct or remove it.";

    public static string Of(Comparison comparison, Finding finding)
    {
        var claim = Quote(comparison.Answer.Text.Slice(comparison.Answer.SpanOf(finding.First, finding.Last)));
        if (finding.Instead is { } instead)
        {
            var stated = Quote(comparison.Source.Text.Slice(instead));
            return $"The {NounFor(comparison.Given is null)} says {claim} where the source says {stated}: correct it.";
        }

        return finding.Reason switch
        {
            UnsupportedReason.Number => $"The source does not give the number {claim}: correct or remove it.",
            UnsupportedReason.Date => $"The source does not give the date or time {claim}: correct or remove it.",
            UnsupportedReason.Name => $"The source does not name {claim}: correct or remove it.",
            _ when finding.Check == Check.Risk => $"The source does not seem to back {claim}: check it, and remove it if so.",
            _ => $"The source says nothing like {claim}: remove it.",
        };
    }

    private static string Quote(ReadOnlySpan<char> text)
    {
        var cut = text.Length <= MaxQuoted ? text.Length : char.IsHighSurrogate(text[MaxQuoted - 1]) ? MaxQuoted - 1 : MaxQuoted;
        return $"\"{Spacing.Replace(text[..cut].ToString(), " ")}{(cut < text.Length ? "…" : "")}\"";
    }
}
