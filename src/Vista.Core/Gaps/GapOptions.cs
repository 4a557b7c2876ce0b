namespace Vista;

/// <summary>The finer settings of the gap check.</summary>
public sealed class GapOptions
{
    /// <summary>
    /// Gets or sets the coverage below which the verdict is <see cref="GapVerdict.Gaps"/>, from 0 to 1. The default is 0.3.
    /// It holds for a summary as long as its source; a shorter one needs this times the square root of their ratio.
    /// </summary>
    public double MinCoverage { get; set; } = 0.3;

    /// <summary>
    /// Gets or sets the support below which the verdict is <see cref="GapVerdict.Unsupported"/>, from 0 to 1. The default is 0.1.
    /// </summary>
    public double MinSupport { get; set; } = 0.1;

    /// <summary>
    /// Gets or sets how many unsupported spans a summary may have before its verdict is <see cref="GapVerdict.Unsupported"/>,
    /// from 0 to 100. The default is 0.
    /// </summary>
    public int MaxUnsupported { get; set; }

    /// <summary>
    /// Gets or sets the risk above which the riskiest claims are reported as unsupported, from 0 to 1. The default is 0.25.
    /// A plainly changed number, date or name is reported at any setting.
    /// </summary>
    public double MaxRisk { get; set; } = 0.25;

    /// <summary>Gets or sets how many missing concepts a report lists, from 1 to 100. The default is 10.</summary>
    public int MaxMissing { get; set; } = 10;

    /// <summary>
    /// Gets or sets what a kernel or a chat client does on a failed check. The default, and all that a proxy does, is to report it.
    /// </summary>
    public GapReaction Reaction { get; set; }

    internal GapOptions Clone() => (GapOptions)MemberwiseClone();

    internal void Validate()
    {
        Setting.InRange(MinCoverage, 0, 1, "Gaps:MinCoverage");
        Setting.InRange(MinSupport, 0, 1, "Gaps:MinSupport");
        Setting.InRange(MaxRisk, 0, 1, "Gaps:MaxRisk");
        Setting.InRange(MaxUnsupported, 0, 100, "Gaps:MaxUnsupported");
        Setting.InRange(MaxMissing, 1, 100, "Gaps:MaxMissing");
        Setting.Defined(Reaction, "Gaps:Reaction");
    }
}
