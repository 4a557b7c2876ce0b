namespace Vista;

/// <summary>What came of asking the judge. All but <see cref="Answered"/> leave Vista's own verdict.</summary>
public enum JudgeOutcome
{
    /// <summary>The call ended without waiting. See <see cref="ExchangeReport.Judged"/>.</summary>
    Pending,

    /// <summary>The judge replied, and the report follows it.</summary>
    Answered,

    /// <summary>The request to the judge failed.</summary>
    Failed,

    /// <summary>The reply was not in the form that was asked for.</summary>
    Garbled,

    /// <summary>No reply came within the time limit.</summary>
    Timeout,

    /// <summary>The queue was full, or the caller stopped waiting.</summary>
    Dropped,
}
