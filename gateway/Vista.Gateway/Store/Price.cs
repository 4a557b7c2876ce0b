using System.Text.RegularExpressions;
using Vista.Exchanges;
using Vista.Telemetry;

namespace Vista.Gateway.Store;

/// <summary>What the operator pays for a million tokens of one model. Vista ships no prices.</summary>
internal sealed partial class Price
{
    private const double Million = 1_000_000;

    /// <summary>Gets or sets the model's name, where it has a colon and so cannot be a setting's key. The default is the key.</summary>
    public string? Model { get; set; }

    public double? Input { get; set; }

    /// <summary>Gets or sets the price of input that is read from the provider's cache. The default is <see cref="Input"/>.</summary>
    public double? CachedInput { get; set; }

    /// <summary>Gets or sets the price of input that is written to the provider's cache. The default is <see cref="Input"/>.</summary>
    public double? CacheWrite { get; set; }

    public double? Output { get; set; }

    /// <summary>Gives null when the model has no price, or the provider gave no count.</summary>
    public static double? CostOf(Dictionary<string, Price> prices, string? requested, ExchangeAnswer? answer)
    {
        if (prices.Count == 0 || answer?.InputTokens is not { } input || input < 0)
        {
            return null;
        }

        // The model that answered is the one that is billed. No name is matched by its start: gpt-4o-mini is not gpt-4o.
        string[] names = [.. new[] { ModelLabels.Clean(answer.Model), ModelLabels.Clean(requested) }.OfType<string>()];
        names = [.. names, .. names.Select(name => name[(name.LastIndexOf('/') + 1)..])];
        return names.Concat(names.Select(name => Snapshot().Replace(name, "")))
            .Select(name => prices.FirstOrDefault(each =>
                name.Equals(each.Value.Model ?? each.Key, StringComparison.OrdinalIgnoreCase)).Value)
            .FirstOrDefault(price => price is not null)?.CostOf(input, answer);
    }

    public void Validate(string key)
    {
        var name = $"Prices:{key}";
        Setting.InRange(Input ?? throw Missing(nameof(Input)), 0, Million, $"{name}:{nameof(Input)}");
        Setting.InRange(Output ?? throw Missing(nameof(Output)), 0, Million, $"{name}:{nameof(Output)}");
        Setting.InRange(CachedInput ?? 0, 0, Million, $"{name}:{nameof(CachedInput)}");
        Setting.InRange(CacheWrite ?? 0, 0, Million, $"{name}:{nameof(CacheWrite)}");

        VistaException Missing(string part) =>
            new($"The setting {name}:{part} is missing. It is the price of a million tokens, and may be 0.");
    }

    [GeneratedRegex(@"[-@](\d{4}-\d\d-\d\d|\d{8}|\d{4}|00\d|latest)$")]
    private static partial Regex Snapshot();

    private double? CostOf(long input, ExchangeAnswer answer)
    {
        var read = Math.Clamp(answer.CacheReadTokens ?? 0, 0, input);
        var written = Math.Clamp(answer.CacheWriteTokens ?? 0, 0, input - read);
        return (((input - read - written) * Input) + (read * (CachedInput ?? Input)) + (written * (CacheWrite ?? Input))
            + (Math.Max(0, answer.OutputTokens ?? 0) * Output)) / Million;
    }
}
