namespace Vista.Yarp.Answers;

/// <summary>The token counts that a provider has reported so far.</summary>
/// <remarks>A later event gives null or zero for a count that it does not repeat, so setting either keeps the earlier count.</remarks>
internal sealed class TokenUsage
{
    public long? Input { get; set => field = Latest(field, value); }

    public long? Output { get; set => field = Latest(field, value); }

    public long? CacheRead { get; set => field = Latest(field, value); }

    public long? CacheWrite { get; set => field = Latest(field, value); }

    /// <summary>Gets or sets whether the provider leaves cached tokens out of <see cref="Input"/>.</summary>
    public bool InputExcludesCache { get; set; }

    public long? TotalInput => InputExcludesCache ? Input + (CacheRead ?? 0) + (CacheWrite ?? 0) : Input;

    /// <summary>Adds two counts, either of which may be unknown.</summary>
    public static long? Sum(long? first, long? second) => (first + second) ?? first ?? second;

    public void Add(TokenUsage other) => Combine(other, Sum);

    public void RaiseTo(TokenUsage other) => Combine(other, static (mine, theirs) => mine > theirs ? mine : theirs);

    private static long? Latest(long? earlier, long? later) => later > 0 ? later : earlier ?? later;

    private void Combine(TokenUsage other, Func<long?, long?, long?> combine)
    {
        (Input, Output) = (combine(Input, other.Input), combine(Output, other.Output));
        (CacheRead, CacheWrite) = (combine(CacheRead, other.CacheRead), combine(CacheWrite, other.CacheWrite));
    }
}
