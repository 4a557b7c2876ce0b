namespace Vista.Grounding;

/// <summary>
/// What an <see cref="Alignment"/> makes of one word of a claim. Each figure says how firmly the words on both sides fix a place in the
/// evidence, from 0 to about 4.
/// </summary>
internal struct Placing
{
    /// <summary>For the best place that has this word, or one of its meaning. It is 0 when there is none.</summary>
    public float Agreeing;

    /// <summary>The same where only one of the two is negated.</summary>
    public float Turned;

    /// <summary>For the best place that has another word, which the claim does not keep better elsewhere.</summary>
    public float Replacing;

    /// <summary>The index of that word in the source.</summary>
    public int Other;

    /// <summary>For the best place between two words.</summary>
    public float Inserted;

    public readonly float Kept => Math.Max(Agreeing, Turned);
}
