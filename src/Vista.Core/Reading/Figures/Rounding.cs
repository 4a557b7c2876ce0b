namespace Vista.Reading;

/// <summary>Says how far the true amount may be from a written one.</summary>
internal static class Rounding
{
    /// <summary>The most that an unhedged amount may be rounded by, as a share of itself: "1.2 million" may be 1,243,000.</summary>
    private const double Silent = 0.04;

    /// <summary>The share for "about 400" and "nearly 400".</summary>
    private const double Rough = 0.1;

    /// <summary>The share for "over 400".</summary>
    private const double Bound = 0.25;

    public static (double Below, double Above) Of(Prose prose, int first, int last, double value, double step)
    {
        var digit = Math.Min(step / 2, value * Silent);
        var before = prose.Before(first);
        var isPlus = prose.Before(last + 1).StartsWith('+');
        if (!prose.Has(first - 1, WordTraits.Approximator) && !before.ContainsAny("~≈<>") && !isPlus)
        {
            return (digit, digit);
        }

        var hedge = prose.Has(first - 1, "than") ? first - 2 : first - 1;
        var isFloor = isPlus || before.Contains('>') || prose.HasAny(hedge, "over", "more", "at least");
        var isCeiling = before.Contains('<') || prose.HasAny(hedge, "under", "less", "fewer", "nearly", "almost");
        return isFloor ? (digit, value * Bound) : isCeiling ? (value * Rough, digit) : (value * Rough, value * Rough);
    }
}
