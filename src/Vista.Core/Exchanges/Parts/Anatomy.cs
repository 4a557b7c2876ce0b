namespace Vista.Exchanges;

/// <summary>A prompt's estimated tokens by kind, in the order in which the model reads them. It holds no text.</summary>
internal sealed class Anatomy
{
    private const int Kinds = (int)PartKind.Other + 1;

    // No model takes more, and a provider's count is not to be trusted.
    private const long MostTokens = int.MaxValue;

    private readonly List<(PartKind Kind, double Tokens)> _runs = [];
    private double _total;

    /// <summary>Gets whether the model was also given something of unknown size, such as an image.</summary>
    public bool HasUnreadContent { get; init; }

    public void Add(PartKind kind, double tokens)
    {
        if (tokens > 0)
        {
            _runs.Add((kind, tokens));
            _total += tokens;
        }
    }

    /// <summary>Gives the parts that have tokens. They add up to the provider's count, or are bare estimates where it gave none.</summary>
    public PromptPart[] Scale(ExchangeAnswer? answer)
    {
        var count = answer?.InputTokens is { } input and >= 0 and <= MostTokens ? input : (long)Math.Ceiling(_total);
        var cached = Math.Clamp(answer?.CacheReadTokens ?? 0, 0, count);
        var factor = HasUnreadContent ? Math.Min(1, count / _total) : count / _total;
        var parts = new PromptPart[Kinds];
        var (estimated, placed) = (0.0, 0L);

        // Rounding the running sum, and not each run, keeps the total exact.
        foreach (var (kind, tokens) in _runs)
        {
            estimated += tokens;
            Place(kind, Math.Min(count, (long)Math.Round(estimated * factor)));
        }

        Place(PartKind.Other, count);
        return Array.FindAll(parts, part => part.Tokens > 0);

        // A provider caches the start of a prompt.
        void Place(PartKind kind, long end)
        {
            ref var part = ref parts[(int)kind];
            part = new(kind, part.Tokens + end - placed, part.Cached + Math.Clamp(cached - placed, 0, end - placed));
            placed = end;
        }
    }
}
