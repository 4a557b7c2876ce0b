using System.Collections.ObjectModel;
using System.Globalization;
using static Vista.Telemetry.TelemetryNames;

namespace Vista.Telemetry;

/// <summary>The attributes of a <c>gen_ai.evaluation.result</c> event, for a span and for a log alike.</summary>
internal sealed class GapEvent : Collection<KeyValuePair<string, object?>>
{
    private const int MaxPhrases = 10;

    private readonly string _id;
    private readonly string _kind;

    private GapEvent(ExchangeReport report, GapReport gap) => (_id, _kind, Gap) = (report.Id, KindOf(report), gap);

    public GapReport Gap { get; }

    /// <summary>Gives the event of an exchange, or null when nothing was checked or the judge is still to reply.</summary>
    public static GapEvent? From(ExchangeReport report, bool captureContent)
    {
        if (report.Gap is not { Verdict: not GapVerdict.Skipped, Judge: not JudgeOutcome.Pending } gap)
        {
            return null;
        }

        var result = new GapEvent(report, gap)
        {
            new(Tags.EvaluationName, GapEvaluation),
            new(Tags.EvaluationScore, report.Question is null ? gap.Score : 1 - gap.Risk),
            new(Tags.EvaluationLabel, Of(gap.Verdict)),
            new(Tags.EvaluationExplanation, Explain(report, gap, captureContent)),
            new(Tags.Id, report.Id),
            new(Tags.Coverage, gap.Coverage),
            new(Tags.Support, gap.Support),
            new(Tags.Risk, gap.Risk),
        };
        if (ModelLabels.Clean(report.Answer?.Id) is { } responseId)
        {
            result.Add(new(Tags.ResponseId, responseId));
        }

        return result;
    }

    public override string ToString() => string.Create(
        CultureInfo.InvariantCulture,
        $"The {_kind} of exchange {_id} has the verdict {Of(Gap.Verdict)}: coverage {Gap.Coverage:0.00}, support {Gap.Support:0.00}.");

    // Feedback quotes fragments, and a fragment of a secret no longer looks like one; so each finding is judged
    // where it stands in its text.
    private static string Explain(ExchangeReport report, GapReport gap, bool captureContent)
    {
        var summary = report.Answer?.Text ?? "";
        var unsupported = gap.Unsupported.Where(span => !Secrets.Overlaps(summary, new(span.Start, span.Length))).Select(span => span.Text);
        return (report.Question is null ? Describe("Missing", gap.Missing.Count, captureContent ? report.TopMissing : []) + " " : "")
            + Describe("Unsupported", gap.Unsupported.Count, captureContent ? unsupported : []);
    }

    private static string Describe(string kind, int count, IEnumerable<string> phrases) =>
        string.Join("; ", phrases.Take(MaxPhrases)) is { Length: > 0 } list ? $"{kind}: {count} ({list})." : $"{kind}: {count}.";
}
