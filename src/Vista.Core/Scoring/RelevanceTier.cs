namespace Vista;

/// <summary>A coarse reading of a word's relevance.</summary>
public enum RelevanceTier
{
    /// <summary>Below 0.2.</summary>
    Low,

    /// <summary>From 0.2 to 0.5.</summary>
    Medium,

    /// <summary>Above 0.5.</summary>
    High,
}
