using System.Text.RegularExpressions;
using Vista.Grounding;

namespace Vista.Gaps;

/// <summary>Words a report's findings for a person, or for a retry prompt.</summary>
internal static partial class Feedback
{
    private const int MaxFindings = 5;
    private const int MaxMissing = 5;
    private const int MaxQuoted = 100;

    [GeneratedRegex(@"[\s*]+")]
    private static partial Regex Spacing { get; }

    public static string NounFor(Comparison comparison) => comparison.Given is null ? "summary" : "answer";

    public static List<string> Write(Comparison comparison, List<Finding> findings, GapReport report, bool isThin, bool isLoose)
    {
        var sentences = findings.Take(MaxFindings).Select(finding => Describe(comparison, finding)).ToList();
        if (findings.Count > MaxFindings)
        {
            sentences.Add($"More of the {NounFor(comparison)} is not backed by the source: check each statement against it.");
        }
        else if (isLoose)
        {
            sentences.Add($"Little of the {NounFor(comparison)}'s wording is backed by the source: keep to what the source says.");
        }

        var missing = string.Join(", ", report.Missing.Take(MaxMissing).Select(concept => Quote(concept.Text)));
        if (isThin)
        {
            sentences.Add(missing.Length == 0 ? "The summary leaves out too much." : $"The summary leaves out too much: cover {missing}.");
        }
        else if (report.Verdict == GapVerdict.Pass)
        {
            sentences.Add(comparison.Given is null ? "The summary covers enough of the source for its length." : "Nothing in the answer stands out as unsupported.");
        }

        return sentences;
    }

    private static string Describe(Comparison comparison, Finding finding)
    {
        var claim = Quote(comparison.Answer.Text.Slice(comparison.Answer.SpanOf(finding.First, finding.Last)));
        if (finding.Instead is { } instead)
        {
            return $"The {NounFor(comparison)} says {claim} where the source says {Quote(comparison.Source.Text.Slice(instead))}: correct it.";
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
