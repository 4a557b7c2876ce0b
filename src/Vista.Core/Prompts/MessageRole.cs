namespace Vista;

/// <summary>Who wrote a message.</summary>
public enum MessageRole
{
    /// <summary>The application: a system or developer message, or instructions. Scored, and stripped when asked.</summary>
    System,

    /// <summary>The user. Scored, and stripped when asked.</summary>
    User,

    /// <summary>The model, in an earlier turn. Never changed.</summary>
    Assistant,

    /// <summary>A tool's result. Never changed, but it can be the source of a summary.</summary>
    Tool,
}
