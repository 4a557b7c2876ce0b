using Vista.Gaps;

namespace Vista.Judging;

/// <summary>Makes a report's claims, spans, risk, verdict and feedback follow what the judge said.</summary>
internal static class Ruling
{
    /// <param name="asked">The claims that were sent.</param>
    /// <param name="verdicts">Whether each is supported, or null where the judge left it open.</param>
    /// <param name="options">The options that made the report.</param>
    public static GapReport Apply(Case asked, bool?[] verdicts, GapOptions options)
    {
        var own = asked.Gap;
        var decided = asked.Claims.Zip(verdicts).Where(each => each.Second is not null).ToDictionary();
        var cleared = decided.Where(each => each.Value == true).SelectMany(each => asked.SpansOf(each.Key)).ToHashSet();
        var added = decided.Where(each => each.Value == false && !asked.SpansOf(each.Key).Any()).Select(each => each.Key)
            .Select(claim =>
                (new UnsupportedSpan(claim.Text, claim.Start, claim.Length, UnsupportedReason.Concept), Feedback.OfJudged(claim.Text)));
        (UnsupportedSpan Span, string Feedback)[] spans =
            [.. own.Unsupported.Zip(own.SpanFeedback).Where(each => !cleared.Contains(each.First)).Concat(added)
                .OrderBy(each => each.Item1.Start)];
        Claim[] claims =
        [
            .. own.Claims.Select(claim => decided.GetValueOrDefault(claim) is { } isSupported
                ? claim with { Risk = isSupported ? 0 : 1, DecidedBy = Decider.Judge }
                : claim),
        ];

        // Clearing a claim can only lower the risk, to the chance that one of the others is wrong.
        var rest = 1 - claims.Aggregate(1.0, (allSound, claim) => allSound * (1 - claim.Risk));
        var ruled = own with
        {
            Judge = JudgeOutcome.Answered,
            Claims = claims,
            Risk = decided.ContainsValue(false) ? 1 : decided.Count > 0 ? Math.Min(own.Risk, rest) : own.Risk,
            Unsupported = Array.ConvertAll(spans, each => each.Span),
            SpanFeedback = Array.ConvertAll(spans, each => each.Feedback),
        };
        return Verdicts.Decide(ruled, spans.Length, options, isSummary: asked.Question is null);
    }
}
