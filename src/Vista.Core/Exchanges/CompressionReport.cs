namespace Vista;

/// <summary>
/// What compression did to a prompt, or in a dry run would have done. <see cref="MessageReport.Compressed"/> has each cut.
/// </summary>
/// <param name="Level">The level that applied to this call.</param>
/// <param name="Revision">The revision of the rules and the model.</param>
/// <param name="IsDryRun">Whether the cuts were only worked out, and the model got the uncut text.</param>
/// <param name="TokensSaved">The o200k tokens that it saved beyond what stripping alone does.</param>
public sealed record CompressionReport(CompressLevel Level, int Revision, bool IsDryRun, int TokensSaved)
{
    /// <summary>Gets the passages that were cut, whole or in part, in order.</summary>
    public IReadOnlyList<PassageCut> Passages { get; init; } = [];

    /// <summary>
    /// Gets whether the evidence for the real answer would have survived the cuts. It is null unless this was a dry run that would have
    /// cut something, and the answer was checked and rests on the prompt.
    /// </summary>
    public bool? EvidenceKept { get; init; }

    /// <summary>Gets the indexes in <see cref="GapReport.Claims"/> of those whose evidence would have been lost.</summary>
    public IReadOnlyList<int> LostClaims { get; init; } = [];
}
