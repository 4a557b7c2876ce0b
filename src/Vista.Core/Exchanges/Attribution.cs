using Vista.Prompts;

namespace Vista.Exchanges;

/// <summary>Traces a report's evidence back to the caller's own messages, and to the passages among them.</summary>
internal static class Attribution
{
    /// <summary>A claim of which its evidence holds less than this only happens to share some words with it.</summary>
    private const double LeastOfClaim = 0.4;

    /// <summary>A sentence carries a claim when it adds this much of it.</summary>
    private const double LeastOfSentence = 0.25;

    public static GapReport Add(GapReport gap, Source source)
    {
        if (gap.Verdict == GapVerdict.Skipped)
        {
            return gap;
        }

        var starts = source.Passages.Select(passage => (passage.Message, passage.Span.Start)).ToArray();
        List<Claim> claims = [.. gap.Claims.Select(claim => claim with { Evidence = [.. claim.Evidence.Select(Locate)] })];
        var used = claims.SelectMany(Carriers).Select(evidence => evidence.Passage).ToHashSet();
        return gap with
        {
            Claims = claims,
            Passages =
            [
                .. source.Passages.Select((passage, index) =>
                    new PassageUse(index + 1, new(passage.Message, passage.Span.Start, passage.Span.Length), used.Contains(index + 1))),
            ],
        };

        Evidence Locate(Evidence evidence)
        {
            // A sentence may take in a heading before its passage, so its middle decides.
            var (message, span) = source.Locate(new(evidence.Start, evidence.Length));
            var middle = span.Start + (span.Length / 2);
            var index = Array.BinarySearch(starts, (message, middle)) is var found && found < 0 ? ~found - 1 : found;
            var isWithin = index >= 0 && starts[index].Message == message && source.Passages[index].Span.Contains(middle);
            return evidence with { InPrompt = new(message, span.Start, span.Length), Passage = isWithin ? index + 1 : null };
        }
    }

    /// <summary>Gives the sentences that a claim truly rests on.</summary>
    public static IEnumerable<Evidence> Carriers(Claim claim) => claim.Evidence.Sum(evidence => evidence.Share) >= LeastOfClaim
        ? claim.Evidence.Where(evidence => evidence.Share >= LeastOfSentence)
        : [];
}
