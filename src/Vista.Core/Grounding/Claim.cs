namespace Vista;

/// <summary>A sentence of an answer that states something, and how well its source backs it.</summary>
/// <param name="Text">The sentence.</param>
/// <param name="Start">Its offset in the answer, in UTF-16 code units.</param>
/// <param name="Length">Its length, in UTF-16 code units.</param>
/// <param name="Risk">The estimated chance that it says something unsupported, from 0 to 1.</param>
public sealed record Claim(string Text, int Start, int Length, double Risk)
{
    /// <summary>
    /// Gets up to three sentences of the source that it rests on, best first. A later one adds what those before it lack.
    /// </summary>
    public IReadOnlyList<Evidence> Evidence { get; init; } = [];

    /// <summary>Gets who decided it.</summary>
    public Decider DecidedBy { get; init; }
}
