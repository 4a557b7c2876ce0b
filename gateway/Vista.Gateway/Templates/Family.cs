namespace Vista.Gateway.Templates;

/// <summary>Wordings that are alike enough to come from one template. The first gives it its key.</summary>
internal sealed class Family(Wording first)
{
    public Wording First { get; } = first;

    public Wording Latest { get; set; } = first;

    /// <summary>Gets or sets a hash of the text that the family was first seen in, or null once it has been seen in another.</summary>
    public int? OnlySeenIn { get; set; }

    /// <summary>Gets or sets whether a frame has been seen with the labels or the passages of a program.</summary>
    public bool IsRetrieval { get; set; }

    /// <summary>Gets or sets the key of the frame that a system prompt first came with, if that needs no id of its own.</summary>
    public ulong? OwnFrame { get; set; }

    /// <summary>Gets or sets until when the family is spared, counted in wordings.</summary>
    public long SparedUntil { get; set; }
}
