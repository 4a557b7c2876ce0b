namespace Vista;

/// <summary>Which answers are checked against their source.</summary>
public enum GapMode
{
    /// <summary>Answers to a request for a summary.</summary>
    Auto,

    /// <summary>Every answer.</summary>
    Always,

    /// <summary>None.</summary>
    Off,

    /// <summary>As <see cref="Auto"/>, and also answers to a question that comes with passages, documents or tool results.</summary>
    Grounded,
}
