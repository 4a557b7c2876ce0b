namespace Vista;

/// <summary>The finer settings of stripping.</summary>
public sealed class StrippingOptions
{
    /// <summary>Gets or sets whether the model gets the original text while the savings are still reported. The default is false.</summary>
    public bool DryRun { get; set; }

    /// <summary>Gets or sets the revision of the rules, which fixes each level's output. The default, and only, revision is 1.</summary>
    public int Revision { get; set; } = 1;

    internal StrippingOptions Clone() => (StrippingOptions)MemberwiseClone();

    internal void Validate() => Setting.InRange(Revision, 1, 1, "Stripping:Revision");
}
