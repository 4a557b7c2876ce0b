namespace Vista.Prompts;

/// <summary>A stretch of a message's <see cref="Exchanges.PromptMessage.Text"/>, and what it is for.</summary>
internal readonly record struct Stretch(StretchRole Role, TextSpan Span)
{
    /// <summary>Gets whether it is material or a tool's result, and so holds passages.</summary>
    public bool IsGiven => Role is StretchRole.Material or StretchRole.ToolResult;

    /// <summary>Gets whether a label or a tag names its role, which is otherwise told from how it reads.</summary>
    public bool IsDeclared { get; init; }
}
