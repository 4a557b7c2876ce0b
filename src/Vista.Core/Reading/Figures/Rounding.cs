namespace Vista.Reading;

/// <summary>Says how far the true amount may be from a written one.</summary>
internal static class Rounding
{
    /// <summary>The most that an unhedged amount may be rounded by, as a share of itself: "1.2 million" may be 1,243,000.</summary>
    private const double Silent = 0.04;

    /// <summary>The share for "about 400" and "nearly 400".</summary>
    private const double Rough = 0.1;

    /// <summary>The share for "over 400".</summary>
    private const double Beyond = 0.25;

    private static readonly WordList Floors = new("floors");
    private static readonly WordList Ceilings = new("ceilings");
    private static readonly WordList JustUnder = new("just-under");
    private static readonly WordList Than = new("than");

    /// <summary>Gives an amount with its bound, and how far it may be off. The step is what its last digit is worth.</summary>
    public static Figure Apply(Prose prose, Figure amount, double step)
    {
        var (first, value) = (amount.First, amount.Value);
        var digit = Math.Min(step / 2, value * Silent);
        var before = prose.Before(first);
        var hedge = prose.Has(first - 1, Than) ? first - 2 : first - 1;
        var hasPlus = prose.Before(amount.Last + 1).StartsWith('+');
        var bound = hasPlus || before.ContainsAny('>', '≥') || prose.Has(hedge, Floors) ? Bound.Floor
            : before.ContainsAny('<', '≤') || prose.Has(hedge, Ceilings) ? Bound.Ceiling
            : Bound.None;

        // "No more than".
        bound = bound != Bound.None && prose.Has(hedge - 1, WordTraits.Negator)
            ? (bound == Bound.Floor ? Bound.Ceiling : Bound.Floor)
            : bound;
        var (below, above) = bound == Bound.Floor ? (digit, value * Beyond)
            : bound == Bound.Ceiling || prose.Has(hedge, JustUnder) ? (value * Rough, digit)
            : prose.Has(first - 1, WordTraits.Approximator) || before.ContainsAny('~', '≈') ? (value * Rough, value * Rough)
            : (digit, digit);
        return amount with { Bound = bound, Below = below, Above = above };
    }
}
