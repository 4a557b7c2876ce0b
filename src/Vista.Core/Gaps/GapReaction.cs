namespace Vista;

/// <summary>What a kernel or a chat client does when an answer that is not streamed fails its gap check.</summary>
public enum GapReaction
{
    /// <summary>Returns the answer, with the verdict in its report.</summary>
    Report,

    /// <summary>Throws <see cref="GapCheckException"/>.</summary>
    Throw,

    /// <summary>Asks the model once more, with the check's feedback, and returns the better of the two answers.</summary>
    Retry,
}
