namespace Vista;

/// <summary>Who decided a <see cref="Claim"/>.</summary>
public enum Decider
{
    /// <summary>Vista's own check.</summary>
    Vista,

    /// <summary>The judge. The claim's risk is then 0 when it was cleared, and 1 when it was not.</summary>
    Judge,
}
