namespace Vista.Gateway.Store;

/// <summary>
/// What a <see cref="Figure"/> measures. The values are stored, so add new ones and never reuse one. A series, such as a figure for each
/// part of the prompt, takes a range of them.
/// </summary>
internal enum Fact : byte
{
    DurationMs = 0,
    InputTokens = 1,
    OutputTokens = 2,
    StripSaved = 3,

    /// <summary>1 when the call failed, else 0.</summary>
    Failed = 4,

    /// <summary>1 when the answer was found unsupported, and 0 for the other verdicts. An answer that was not checked has none.</summary>
    Unsupported = 5,
    CachedTokens = 6,
    Cost = 7,
    StripWouldSave = 8,
    CompressSaved = 9,
    CompressWouldSave = 10,
    CompressRatio = 11,

    /// <summary>1 when a dry run would have kept the answer's evidence, and 0 when it would not.</summary>
    EvidenceKept = 12,
    PassagesSent = 13,
    PassagesUsed = 14,

    /// <summary>The number of the last passage that the answer used.</summary>
    LastPlaceUsed = 15,

    /// <summary>A bit for each of the first passages, set where the answer used it.</summary>
    PlacesUsed = 16,

    /// <summary>The share of the system prompt that was the same as in the call before.</summary>
    PrefixKept = 17,
    PrefixEndsAtDate = 18,

    /// <summary>The first of eight, for each kind of part.</summary>
    PartTokens = 19,

    /// <summary>The first of eight, for each kind of part.</summary>
    PartCached = 27,

    /// <summary>The first value that is free. A newer gateway may have stored some from here on.</summary>
    End = 35,
}
