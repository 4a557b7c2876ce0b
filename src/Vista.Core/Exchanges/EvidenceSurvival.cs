using Vista.Prompts;

namespace Vista.Exchanges;

/// <summary>Tells, after a dry run, whether the model would still have been sent what its answer rests on.</summary>
internal static class EvidenceSurvival
{
    /// <summary>Other sentences that hold all but this share of a claim are as good as those that were cut.</summary>
    private const double Tolerance = 0.1;

    public static CompressionReport? Judge(ExchangeReport report, Source source, ExchangeAnswer answer, VistaAnalyzer analyzer)
    {
        if (report.Compression is not { IsDryRun: true, Passages.Count: > 0 } compression)
        {
            return report.Compression;
        }

        var backed = (report.Gap?.Claims ?? []).Index().Where(claim => Attribution.Carriers(claim.Item).Any()).ToList();
        var touched = backed.FindAll(claim => Attribution.Carriers(claim.Item).Any(evidence => IsCut(report, evidence)));

        // Passages repeat each other, and the copy that was cut may be the one that the check happened to find.
        var again = (touched.Count == 0 ? [] : AnswerStage.Check(AsCut(source, report), answer, analyzer).Claims)
            .ToLookup(claim => claim.Start, Backing);
        var lost = touched.FindAll(claim => again[claim.Item.Start].FirstOrDefault() < Backing(claim.Item) - Tolerance)
            .ConvertAll(claim => claim.Index);
        return compression with { EvidenceKept = backed.Count == 0 ? null : lost.Count == 0, LostClaims = lost };
    }

    /// <summary>Gives a source without the sentences that compression cut, or would have.</summary>
    public static Source AsCut(Source source, ExchangeReport report) =>
        source.With((message, span) => [.. report.Messages[message].Marked.Overlapping(span, static cut => cut.Span)]);

    /// <summary>Words that lie scattered over other sentences do not back a claim.</summary>
    private static double Backing(Claim claim) => Attribution.Carriers(claim).Sum(evidence => evidence.Share);

    private static bool IsCut(ExchangeReport report, Evidence evidence) => evidence.InPrompt is { } at
        && !report.Messages[at.Message].Marked.Overlapping(new(at.Start, at.Length), static cut => cut.Span).IsEmpty;
}
