namespace Vista.Fitting;

/// <summary>An answer, and its report from a check in which no risk is too high.</summary>
internal sealed record Outcome(LabelledAnswer Answer, GapReport Report)
{
    private const int Riskiest = 3;

    public bool IsUnsupportedAtAnyRisk => Report.Verdict == GapVerdict.Unsupported;

    public bool HasErrorAmongRiskiest =>
        Report.Claims.OrderByDescending(claim => claim.Risk).Take(Riskiest).Any(claim => Answer.HasErrorIn(new(claim.Start, claim.Length)));

    public bool IsUnsupportedAt(double maxRisk) => IsUnsupportedAtAnyRisk || Report.Risk > maxRisk;
}
