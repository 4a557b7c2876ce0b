namespace Vista.Prompts;

/// <summary>What a stretch of a prompt is for.</summary>
internal enum StretchRole
{
    /// <summary>It says how to behave. Whatever cannot be told to be something else is this.</summary>
    Instruction,

    /// <summary>It is the question or the task.</summary>
    Ask,

    /// <summary>It is what the model is given to work on.</summary>
    Material,

    /// <summary>It is what a tool returned, in a tool's message or pasted into the user's.</summary>
    ToolResult,

    /// <summary>It shows the model how to answer.</summary>
    Example,
}
