using Vista.Gateway.Json;

namespace Vista.Gateway.Commands.Gap;

/// <summary>A stretch of a text that is marked as a whole, or not at all.</summary>
/// <param name="Text">The stretch.</param>
/// <param name="Note">Why it is marked, or null.</param>
internal readonly record struct Run(string Text, string? Note)
{
    public static IEnumerable<Run> OfSource(GapRequest request, GapReport report) => Split(
        request.Source,
        request.Question is null
            ? report.Missing.Select(concept => (concept.Start, concept.Length, "missing"))
            : report.Claims.SelectMany(claim => claim.Evidence).Select(evidence => (evidence.Start, evidence.Length, "evidence")));

    public static IEnumerable<Run> OfSummary(string summary, GapReport report) =>
        Split(summary, report.Unsupported.Select(span => (span.Start, span.Length, span.Reason.ToString().ToLowerInvariant())));

    private static IEnumerable<Run> Split(string text, IEnumerable<(int Start, int Length, string Note)> marks)
    {
        var from = 0;
        foreach (var (start, length, note) in marks.OrderBy(mark => mark.Start))
        {
            // Two claims can rest on one sentence.
            if (start < from)
            {
                continue;
            }

            yield return new Run(text[from..start], null);
            yield return new Run(text.Substring(start, length), note);
            from = start + length;
        }

        yield return new Run(text[from..], null);
    }
}
