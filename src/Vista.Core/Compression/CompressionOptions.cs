using Vista.Compression;

namespace Vista;

/// <summary>The finer settings of compression.</summary>
public sealed class CompressionOptions
{
    /// <summary>
    /// Gets or sets whether the model gets the uncut text while the savings are still reported. The default is false.
    /// <see cref="StrippingOptions.DryRun"/>, under which no prompt is edited at all, does the same.
    /// </summary>
    public bool DryRun { get; set; }

    /// <summary>
    /// Gets or sets whether the passages of a system prompt are cut for the latest question. The default is false, since that prompt
    /// then changes with every question, and the provider cannot cache it.
    /// </summary>
    public bool SystemPassages { get; set; }

    /// <summary>
    /// Gets or sets the revision of the rules and the model, which fixes what is cut. The default, and only, revision is 1.
    /// </summary>
    public int Revision { get; set; } = Compressor.NewestRevision;

    internal CompressionOptions Clone() => (CompressionOptions)MemberwiseClone();

    internal void Validate() => Setting.InRange(Revision, 1, Compressor.NewestRevision, "Compression:Revision");
}
