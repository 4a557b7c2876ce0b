namespace Vista;

/// <summary>
/// An answer failed its gap check under <see cref="GapReaction.Throw"/>. The message holds no word of the prompt or the answer.
/// </summary>
public sealed class GapCheckException : Exception
{
    internal GapCheckException(ExchangeReport report, GapReport gap)
        : base($"The answer failed its gap check with the verdict {gap.Verdict} ({Figures(report, gap)}).")
    {
        Report = report;
        Gap = gap;
    }

    /// <summary>Gets the exchange, which holds the answer's text.</summary>
    public ExchangeReport Report { get; }

    /// <summary>Gets what the answer missed or made up.</summary>
    public GapReport Gap { get; }

    private static string Figures(ExchangeReport report, GapReport gap) => report.Question is null
        ? FormattableString.Invariant($"coverage {gap.Coverage:0.00}, support {gap.Support:0.00}")
        : FormattableString.Invariant($"risk {gap.Risk:0.00}, support {gap.Support:0.00}");
}
