namespace Vista.Grounding;

/// <summary>Says when two figures are the same.</summary>
internal static class FigureMatch
{
    /// <summary>How far off an amount may be after a change of unit, as a share of itself: "30 days" is "one month".</summary>
    private const double ConversionLeeway = 0.02;
    private const double Precision = 1e-14;
    private const double HalfDay = 12 * 60;

    public static bool Backs(in Figure fact, in Figure claim) => (fact.Kind, claim.Kind) switch
    {
        (FigureKind.Amount, FigureKind.Amount) => BacksAmount(fact, claim),
        (FigureKind.Date, FigureKind.Date) =>
            fact.Value == claim.Value || claim.Value == fact.Value - (fact.Value % 100) || IsTurned(fact, claim),
        (FigureKind.Date, FigureKind.Rank or FigureKind.Amount) => claim.Unit.IsNone && claim.Value == fact.Value % 100,
        (FigureKind.Rank, FigureKind.Date) => fact.Value == claim.Value % 100,
        (FigureKind.Time, FigureKind.Time) => fact.Value == claim.Value || (fact.Value + HalfDay == claim.Value && fact.IsAmbiguous),
        (FigureKind.Amount, FigureKind.Time) => fact.Unit.IsNone && fact.Value * 60 % HalfDay == claim.Value % HalfDay,
        (FigureKind.Time, FigureKind.Amount) => claim.Unit.IsNone && claim.Value * 60 % HalfDay == fact.Value % HalfDay,
        (FigureKind.Amount or FigureKind.Quarter, FigureKind.Rank) or (FigureKind.Rank, FigureKind.Amount or FigureKind.Quarter) =>
            fact.Value == claim.Value,
        _ => fact.Kind == claim.Kind && fact.Value == claim.Value,
    };

    /// <summary>Tells whether one figure could stand in the other's place.</summary>
    public static bool AreAlike(in Figure fact, in Figure claim) =>
        fact.Kind == claim.Kind && fact.IsYear == claim.IsYear
        && (fact.Unit.Dimension == claim.Unit.Dimension || (fact.Value == claim.Value && claim.Value != 1));

    private static bool BacksAmount(in Figure fact, in Figure claim)
    {
        // "At most 5" does not back "at least 5".
        if (fact.Bound != Bound.None && claim.Bound != Bound.None && fact.Bound != claim.Bound)
        {
            return false;
        }

        if (claim is { IsLoose: true, Unit.IsNone: true })
        {
            return fact.Value >= claim.Value && fact.Value <= claim.Value + claim.Above;
        }

        if (fact.Unit == claim.Unit ? claim.IsYear : fact.Unit.IsNone || claim.Unit.IsNone)
        {
            return Math.Abs(fact.Value - claim.Value) <= claim.Value * Precision;
        }

        var (excess, slack) = fact.Unit == claim.Unit
            ? (fact.Value - claim.Value, claim.Value * Precision)
            : ((fact.Value * fact.Unit.Size / claim.Unit.Size) - claim.Value, claim.Value * ConversionLeeway);
        return fact.Unit.Dimension == claim.Unit.Dimension && excess >= -Math.Max(claim.Below, slack)
            && excess <= Math.Max(claim.Above, slack);
    }

    /// <summary>"3/4/2025" is in March or in April, depending on who wrote it.</summary>
    private static bool IsTurned(in Figure fact, in Figure claim) =>
        fact.IsAmbiguous && claim.Value == (fact.Value % 100 * 100) + Math.Floor(fact.Value / 100);
}
