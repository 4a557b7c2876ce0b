namespace Vista.Grounding;

/// <summary>Which check made a <see cref="Finding"/>.</summary>
internal enum Check
{
    /// <summary>The source lacks the figure.</summary>
    Figure,

    /// <summary>The source has it, but of something else.</summary>
    Placement,

    Name,
    Polarity,
    Concept,
    Flag,
    Role,
    Direction,

    /// <summary>None did, but the claim's risk is high.</summary>
    Risk,
}
