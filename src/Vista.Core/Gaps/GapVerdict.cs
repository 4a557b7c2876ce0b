namespace Vista;

/// <summary>The outcome of a gap check.</summary>
public enum GapVerdict
{
    /// <summary>The summary covers enough of the source, and the source backs it.</summary>
    Pass,

    /// <summary>The summary leaves out too much for its length.</summary>
    Gaps,

    /// <summary>The summary says something that the source does not back. This wins over <see cref="Gaps"/>.</summary>
    Unsupported,

    /// <summary>No check was made; <see cref="GapReport.Skipped"/> says why.</summary>
    Skipped,
}
