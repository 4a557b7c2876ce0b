namespace Vista;

/// <summary>The finer settings of the gap check.</summary>
public sealed class GapOptions
{
    /// <summary>Gets or sets the support below which the verdict is <see cref="GapVerdict.Unsupported"/>, from 0 to 1.</summary>
    public double MinSupport { get; set; } = 0.4;

    /// <summary>Gets or sets what a kernel or a chat client does on a failed check. The default, and all that a proxy does, is to report it.</summary>
    public GapReaction Reaction { get; set; }

    internal GapOptions Clone() => (GapOptions)MemberwiseClone();

    internal void Validate()
    {
        Setting.InRange(MinSupport, 0, 1, "Gaps:MinSupport");
        Setting.Defined(Reaction, "Gaps:Reaction");
    }
}
