namespace Vista.Yarp.Answers;

/// <summary>The token counts that a provider has reported so far.</summary>
internal sealed class TokenUsage
{
    public long? Input { get; set; }

    public long? Output { get; set; }

    public long? CacheRead { get; set; }

    public long? CacheWrite { get; set; }

    /// <summary>Gets or sets whether the provider leaves cached tokens out of <see cref="Input"/>.</summary>
    public bool InputExcludesCache { get; set; }

    public long? TotalInput => InputExcludesCache ? Input + (CacheRead ?? 0) + (CacheWrite ?? 0) : Input;
}
