namespace Vista.Gateway.Store;

/// <summary>
/// What a <see cref="Figure"/> measures. The values are stored, so add new ones and never reuse one. A series, such as a figure for each
/// place among the passages, takes a range of them.
/// </summary>
internal enum Fact : byte
{
    DurationMs = 0,
    InputTokens = 1,
    OutputTokens = 2,
    TokensSaved = 3,

    /// <summary>1 when the call failed, else 0.</summary>
    Failed = 4,

    /// <summary>1 when the answer was found unsupported, and 0 for the other verdicts. An answer that was not checked has none.</summary>
    Unsupported = 5,
}
