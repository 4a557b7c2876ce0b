namespace Vista.Exchanges;

/// <summary>What some of a prompt's tokens are spent on. The gateway stores the values, so their order stays.</summary>
internal enum PartKind
{
    System,
    Tools,

    /// <summary>Earlier turns, and the model's own calls of tools.</summary>
    History,
    Passages,
    ToolResults,
    Question,

    /// <summary>The instructions around the user's material, the answer's schema, and what Vista cannot read, such as images.</summary>
    Other,
}
