namespace Vista;

/// <summary>What Vista does with an exchange. Every host takes these, and binds them from the <c>Vista</c> section.</summary>
public class VistaOptions
{
    /// <summary>
    /// Gets or sets the path of a table made by <c>vista vectors import</c>. The default, null, is the built-in English table.
    /// </summary>
    public string? Vectors { get; set; }

    /// <summary>Gets or sets the path of a model made by <c>vista gam train</c>. The default, null, is the built-in model.</summary>
    public string? Gam { get; set; }

    /// <summary>Gets or sets how much is stripped from system and user text. The default is <see cref="StripLevel.Off"/>.</summary>
    public StripLevel Strip { get; set; }

    /// <summary>Gets or sets how far passages and tool results are compressed. The default is <see cref="CompressLevel.Off"/>.</summary>
    public CompressLevel Compress { get; set; }

    /// <summary>Gets or sets which answers are checked against their source. The default is <see cref="GapMode.Auto"/>.</summary>
    public GapMode Gap { get; set; }

    /// <summary>
    /// Gets or sets whether prompt words may enter spans and logs. The default is false,
    /// unless <c>OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT</c> is <c>true</c>.
    /// </summary>
    public bool CaptureContent { get; set; } = string.Equals(
        Environment.GetEnvironmentVariable("OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT"),
        "true",
        StringComparison.OrdinalIgnoreCase);

    /// <summary>Gets or sets how many of a prompt's top words are reported at most, from 1 to 64. The default is 10.</summary>
    public int TopWords { get; set; } = 10;

    /// <summary>Gets how words are prepared and scored.</summary>
    public ScoringOptions Scoring { get; private set; } = new();

    /// <summary>Gets the finer settings of stripping.</summary>
    public StrippingOptions Stripping { get; private set; } = new();

    /// <summary>Gets the finer settings of compression.</summary>
    public CompressionOptions Compression { get; private set; } = new();

    /// <summary>Gets the finer settings of the gap check.</summary>
    public GapOptions Gaps { get; private set; } = new();

    /// <summary>Gets the settings of the judge, which is off by default.</summary>
    public JudgeOptions Judge { get; private set; } = new();

    /// <summary>Makes a copy that can be changed without changing these options.</summary>
    /// <returns>A deep copy.</returns>
    public virtual VistaOptions Clone()
    {
        var copy = (VistaOptions)MemberwiseClone();
        copy.Scoring = Scoring.Clone();
        copy.Stripping = Stripping.Clone();
        copy.Compression = Compression.Clone();
        copy.Gaps = Gaps.Clone();
        copy.Judge = Judge.Clone();
        return copy;
    }

    internal void Validate()
    {
        Setting.Defined(Strip, nameof(Strip));
        Setting.Defined(Gap, nameof(Gap));
        Setting.InRange(TopWords, 1, 64, nameof(TopWords));
        Scoring.Validate();
        Stripping.Validate();
        Compression.Validate();
        Gaps.Validate();
        Judge.Validate();
    }
}
