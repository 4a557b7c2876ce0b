using Vista.Gateway.Json;
using Vista.Text;

namespace Vista.Gateway.Commands.Gap;

/// <summary>A claim as the screen and the page show it.</summary>
/// <param name="Text">The claim.</param>
/// <param name="Risk">Its risk, or what the judge said.</param>
/// <param name="Evidence">Its sentences of the source, best first.</param>
internal sealed record ClaimView(string Text, string Risk, string[] Evidence)
{
    public const string NoEvidence = "Nothing in the source is like it.";

    private const int MaxEvidence = 300;

    public static ClaimView Of(Claim claim, string source) => new(
        claim.Text,
        claim.DecidedBy == Decider.Judge
            ? $"judge: {(claim.Risk == 0 ? "backed" : "unbacked")}"
            : FormattableString.Invariant($"{claim.Risk:0.00}"),
        [
            .. claim.Evidence.Select(evidence => source.Substring(evidence.Start, evidence.Length))
                .Select(sentence => sentence.Length > MaxEvidence ? sentence.Clip(MaxEvidence) + "…" : sentence),
        ]);

    /// <summary>Gives the figures of a report. Coverage and the score say nothing of an answer to a question.</summary>
    public static (string Name, double Value)[] Figures(GapRequest request, GapReport report) => request.Question is null
        ? [("Coverage", report.Coverage), ("Support", report.Support), ("Score", report.Score), ("Risk", report.Risk)]
        : [("Support", report.Support), ("Risk", report.Risk)];
}
