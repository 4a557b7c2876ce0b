namespace Vista;

/// <summary>How much of a prompt the response headers may show.</summary>
public enum RelevanceHeaderMode
{
    /// <summary>The top words, and the concepts that a summary missed.</summary>
    Words,

    /// <summary>The top words' indexes, and no text.</summary>
    Positions,

    /// <summary>Nothing.</summary>
    Off,
}
