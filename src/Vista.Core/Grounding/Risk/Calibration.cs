namespace Vista.Grounding;

/// <summary>
/// Makes an answer's risk from those of its claims. Errors come in clusters, so it lies between the highest of those and what
/// independent claims would give. The weights apply to log odds.
/// </summary>
/// <param name="Highest">The weight of the riskiest claim.</param>
/// <param name="Any">The weight of the chance that any claim is wrong, were they independent.</param>
/// <param name="Length">The weight of the logarithm of the number of claims.</param>
/// <param name="Bias">What is added.</param>
internal sealed record Calibration(float Highest, float Any, float Length, float Bias)
{
    /// <summary>Keeps log odds finite.</summary>
    private const double Margin = 0.001;

    /// <summary>Gives what the weights apply to, for at least one claim.</summary>
    public static float[] Describe(IReadOnlyCollection<double> risks) =>
        [LogOdds(risks.Max()), LogOdds(1 - risks.Aggregate(1.0, (none, risk) => none * (1 - risk))), MathF.Log(risks.Count)];

    public static double Chance(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    public double Of(IReadOnlyCollection<double> risks) => risks.Count > 0 && Describe(risks) is var terms
        ? Chance(Bias + (Highest * terms[0]) + (Any * terms[1]) + (Length * terms[2]))
        : 0;

    private static float LogOdds(double chance) =>
        Math.Clamp(chance, Margin, 1 - Margin) is var within ? (float)Math.Log(within / (1 - within)) : 0;
}
