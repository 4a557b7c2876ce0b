using Vista.Stripping;

namespace Vista;

/// <summary>The finer settings of stripping.</summary>
public sealed class StrippingOptions
{
    /// <summary>Gets or sets whether the model gets the original text while the savings are still reported. The default is false.</summary>
    public bool DryRun { get; set; }

    /// <summary>Gets or sets the revision of the rules, which fixes each level's output: 1 or 2. The default is the newest.</summary>
    public int Revision { get; set; } = Document.NewestRevision;

    /// <summary>Gets single words, matched in any case, that stay even if <see cref="Drop"/> has them. The default is none.</summary>
    public IList<string> Keep { get; private set; } = [];

    /// <summary>
    /// Gets single words, matched in any case, that every level may remove whatever their importance. The default is none.
    /// They still stay in protected spans, in names and under a negation. Negations, numbers and their like are refused.
    /// </summary>
    public IList<string> Drop { get; private set; } = [];

    internal StrippingOptions Clone()
    {
        var copy = (StrippingOptions)MemberwiseClone();
        copy.Keep = [.. Keep];
        copy.Drop = [.. Drop];
        return copy;
    }

    internal void Validate()
    {
        Setting.InRange(Revision, 1, Document.NewestRevision, "Stripping:Revision");
        UserWords.Validate(this);
    }
}
