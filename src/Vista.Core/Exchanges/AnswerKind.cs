namespace Vista.Exchanges;

/// <summary>How a call ended. Only <see cref="Text"/> is gap-checked.</summary>
public enum AnswerKind
{
    /// <summary>The model answered in full.</summary>
    Text,

    /// <summary>The model asked for a tool.</summary>
    ToolCall,

    /// <summary>The model or a content filter declined.</summary>
    Refusal,

    /// <summary>The call failed.</summary>
    Error,

    /// <summary>The answer stopped early: the stream was cut, or the caller left.</summary>
    Cut,

    /// <summary>The host did not read the answer, which was too large or in no form that it knows.</summary>
    Unread,
}
