namespace Vista;

/// <summary>What a summary missed or made up.</summary>
public sealed record GapReport
{
    /// <summary>Gets the outcome.</summary>
    public required GapVerdict Verdict { get; init; }

    /// <summary>Gets one figure to rank summaries of the same source by, from 0 to 1.</summary>
    public double Score { get; init; }

    /// <summary>Gets the share of the source's importance that the summary carries, from 0 to 1.</summary>
    public double Coverage { get; init; }

    /// <summary>Gets the share of the summary that the source backs, from 0 to 1.</summary>
    public double Support { get; init; }

    /// <summary>Gets the estimated chance that the summary says something unsupported, from 0 to 1.</summary>
    public double Risk { get; init; }

    /// <summary>Gets the sentences of the summary that state something, in order, each with its evidence and its risk.</summary>
    public IReadOnlyList<Claim> Claims { get; init; } = [];

    /// <summary>Gets the prompt's passages, and which the answer used. It is empty outside <see cref="GapMode.Grounded"/>.</summary>
    public IReadOnlyList<PassageUse> Passages { get; init; } = [];

    /// <summary>Gets the concepts that the summary leaves out, most important first.</summary>
    public IReadOnlyList<MissingConcept> Missing { get; init; } = [];

    /// <summary>Gets the stretches of the summary that the source does not back, in order.</summary>
    public IReadOnlyList<UnsupportedSpan> Unsupported { get; init; } = [];

    /// <summary>Gets a few plain sentences that a person, or a retry prompt, can act on.</summary>
    public IReadOnlyList<string> Feedback { get; init; } = [];

    /// <summary>Gets what came of asking the judge, or null when it was not asked.</summary>
    public JudgeOutcome? Judge { get; init; }

    /// <summary>Gets why no check was made, or null.</summary>
    public string? Skipped { get; init; }

    /// <summary>Gets the numbers of the passages that the answer used.</summary>
    internal IEnumerable<int> Sources => Passages.Where(passage => passage.IsUsed).Select(passage => passage.Number);

    /// <summary>Gets how many claims the judge decided.</summary>
    internal int JudgedClaims => Claims.Count(claim => claim.DecidedBy == Decider.Judge);

    /// <summary>Gets the sentence of feedback for each of <see cref="Unsupported"/>, for whoever revises the report.</summary>
    internal IReadOnlyList<string> SpanFeedback { get; init; } = [];

    /// <summary>Gets the sentence that says what a summary should cover, or null when it covers enough.</summary>
    internal string? CoverageFeedback { get; init; }

    internal static GapReport Skip(string reason) => new() { Verdict = GapVerdict.Skipped, Skipped = reason };
}
