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
        if ((long)claims.Count * Math.Max(claims.Count, facts.Count) <= MaxPairs)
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
            var nearest = byValue.AsSpan(Math.Max(0, ~found - 1));
            if (found < 0 && !nearest[..Math.Min(nearest.Length, 2)].ToArray().Any(fact => FigureMatch.Backs(fact, claim))
                && !MayBeCounted(comparison.Summary, claim))
            {
                Report(comparison, claim, null);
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
            if (!backs && !(comparison.Source.Has(fact.First, WordTraits.Figure) && FigureMatch.AreAlike(fact, claim)))
            {
                continue;
            }

            var affinity = here.Affinity(new Context(comparison, comparison.Source, fact.First, fact.Last, buffer));
            if (backs && affinity > backing && (affinity > 0 || claim.Unit.IsNone || !IsCount(comparison.Source, fact)))
            {
                (backing, backer) = (affinity, fact);
            }
            else if (!backs && affinity > rivalry)
            {
                (rivalry, rival) = (affinity, fact);
            }
        }

        var isReplaced = rivalry >= MinRivalry && !IsAlsoStated(comparison.Summary, claim, rival) && backing switch
        {
            < 0 => rivalry >= 1,
            0 => here.Fit(rival.First) > Math.Max(0, here.Fit(backer.First)),
            _ => !claim.Unit.IsNone && rivalry >= Math.Max(1, backing) + 0.5,
        };
        if (backing >= 0 && !isReplaced)
        {
            comparison.Match(claim.First..(claim.Last + 1), backer.First..(backer.Last + 1));
        }
        else if (isReplaced || !MayBeCounted(comparison.Summary, claim))
        {
            Report(comparison, claim, rivalry >= 1 || isReplaced ? comparison.Source.SpanOf(rival.First, rival.Last) : null);
        }
    }

    private static void Report(Comparison comparison, Figure claim, TextSpan? instead)
    {
        var isNumber = claim.Kind is FigureKind.Amount or FigureKind.Rank && !claim.IsYear;
        comparison.Findings.Add(
            new Finding(isNumber ? UnsupportedReason.Number : UnsupportedReason.Date, claim.First, claim.Last, instead));
    }

    /// <summary>The 3 of "3 ships" does not back "3%", but the 5 of "5 business days" backs "5 days".</summary>
    private static bool IsCount(Passage source, in Figure fact) =>
        fact.Unit.IsNone && source.ClauseEnd(fact.Last) > fact.Last + 1 && source.Words[fact.Last + 1].IsContent
        && !source.Has(fact.Last + 1, WordTraits.Figure | WordTraits.Unit) && !source.Has(fact.Last + 2, WordTraits.Unit);

    /// <summary>Tells whether the claim's clause has the rival figure too, as "from 5 to 7" has.</summary>
    private static bool IsAlsoStated(Passage summary, Figure claim, Figure rival)
    {
        foreach (ref readonly var other in CollectionsMarshal.AsSpan(summary.Figures))
        {
            if (summary.Words[other.First].Clause == summary.Words[claim.First].Clause && FigureMatch.Backs(rival, other))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A summary may count for itself ("three risks", "first", "half of"), and "one" is often no number at all.</summary>
    private static bool MayBeCounted(Passage summary, Figure claim) =>
        !summary.Has(claim.First, WordTraits.HasDigit)
        && (claim.IsLoose
            || (claim is { Kind: FigureKind.Amount or FigureKind.Rank, Value: <= 10 } && (claim.Unit.IsNone || claim.Value == 1)));
}
