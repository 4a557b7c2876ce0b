using System.Runtime.InteropServices;

namespace Vista.Gaps;

/// <summary>Finds numbers and dates that the source lacks, or has of something else.</summary>
internal static class FigureCheck
{
    /// <summary>The most pairs of figures that are compared one by one. Beyond it, a figure is only looked up by its value.</summary>
    private const long MaxPairs = 100_000;

    /// <summary>The affinity from which another figure of the source is taken to stand in the same place.</summary>
    private const double MinRivalry = 0.4;

    public static void Run(Comparison comparison)
    {
        var (claims, facts) = (comparison.Summary.Figures, comparison.Source.Figures);
        if ((long)claims.Count * facts.Count <= MaxPairs)
        {
            claims.ForEach(claim => Judge(comparison, claim, CollectionsMarshal.AsSpan(facts)));
            return;
        }

        var byValue = facts.ToArray();
        var values = Array.ConvertAll(byValue, fact => fact.Value);
        Array.Sort(values, byValue);
        foreach (var claim in claims)
        {
            var found = Array.BinarySearch(values, claim.Value);
            var nearest = byValue.AsSpan(Math.Max(0, (found < 0 ? ~found : found) - 1));
            if (found < 0)
            {
                Judge(comparison, claim, nearest[..Math.Min(nearest.Length, 2)]);
            }
        }
    }

    private static void Judge(Comparison comparison, Figure claim, ReadOnlySpan<Figure> facts)
    {
        var here = new Context(comparison, comparison.Summary, claim.First, claim.Last, stackalloc int[Context.Size]);
        Span<int> buffer = stackalloc int[Context.Size];
        var (backing, rivalry) = (-1.0, 0.0);
        Figure backer = default, rival = default;
        foreach (ref readonly var fact in facts)
        {
            var backs = FigureMatch.Backs(fact, claim);
            if (!backs && !FigureMatch.AreAlike(fact, claim))
            {
                continue;
            }

            var affinity = here.Affinity(new Context(comparison, comparison.Source, fact.First, fact.Last, buffer));
            if (backs && affinity > backing)
            {
                (backing, backer) = (affinity, fact);
            }
            else if (!backs && affinity > rivalry)
            {
                (rivalry, rival) = (affinity, fact);
            }
        }

        var isReplaced = rivalry >= (backing < 0 ? 1 : MinRivalry) && backing <= 0 && !IsAlsoStated(comparison.Summary, claim, rival, backing == 0);
        if (backing >= 0 && !(isReplaced && here.Fit(backer.First) < here.Fit(rival.First)))
        {
            comparison.Match(claim.First..(claim.Last + 1), backer.First..(backer.Last + 1));
        }
        else if (isReplaced || !MayBeCounted(comparison.Summary, claim))
        {
            var isNumber = claim.Kind is FigureKind.Amount or FigureKind.Rank && !FigureMatch.IsYear(claim);
            var instead = rivalry >= 1 || isReplaced ? comparison.Source.SpanOf(rival.First, rival.Last) : (TextSpan?)null;
            comparison.Findings.Add(new Finding(isNumber ? UnsupportedReason.Number : UnsupportedReason.Date, claim.First, claim.Last, instead));
        }
    }

    /// <summary>Tells whether the claim's clause has the rival figure too, as "from 5 to 7" has.</summary>
    private static bool IsAlsoStated(Passage summary, Figure claim, Figure rival, bool isInSource)
    {
        var figures = CollectionsMarshal.AsSpan(summary.Figures);
        foreach (ref readonly var other in figures)
        {
            if (FigureMatch.Backs(rival, other) && (!isInSource || summary.Words[other.First].Clause == summary.Words[claim.First].Clause))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A summary may count for itself ("three risks", "first"), and "one" is often no number at all.</summary>
    private static bool MayBeCounted(Passage summary, Figure claim) =>
        claim is { Kind: FigureKind.Amount or FigureKind.Rank, Value: <= 10 } && !summary.Has(claim.First, WordTraits.HasDigit)
        && (claim.Unit.IsNone || claim.Value == 1);
}
