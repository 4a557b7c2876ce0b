namespace Vista.Gateway.Commands.Gap;

/// <summary>A line of one of a report's two lists.</summary>
/// <param name="Text">The phrase or span.</param>
/// <param name="Note">Its importance, or its reason.</param>
internal readonly record struct Row(string Text, string Note)
{
    public static Row[] Missing(GapReport report) =>
        [.. report.Missing.Select(concept => new Row(concept.Text, FormattableString.Invariant($"{concept.Importance:0.00}")))];

    public static Row[] Unsupported(GapReport report) =>
        [.. report.Unsupported.Select(span => new Row(span.Text, span.Reason.ToString().ToLowerInvariant()))];
}
