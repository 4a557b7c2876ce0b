using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Vista.Telemetry;

/// <summary>Bounds the model names that become metric labels, since callers choose them.</summary>
internal sealed partial class ModelLabels
{
    public const int MaxModels = 200;

    private const int MaxLength = 160;
    private const string Other = "other";

    private readonly ConcurrentDictionary<string, string> _labels = new();
    private readonly Lock _adding = new();
    private volatile int _count;

    /// <summary>Gives a name that a caller or a provider chose, or <c>other</c> where it is overlong, unprintable or a secret.</summary>
    public static string? Clean(string? name) =>
        name is not null && (name.Length > MaxLength || name.AsSpan().ContainsAnyExceptInRange(' ', '~') || IsSecret(name)) ? Other : name;

    public string For(string? model)
    {
        model = string.IsNullOrEmpty(model) ? "unknown" : model;
        if (_labels.TryGetValue(model, out var label))
        {
            return label;
        }

        if (_count == MaxModels || Clean(model) == Other)
        {
            return Other;
        }

        lock (_adding)
        {
            if (_count < MaxModels && _labels.TryAdd(model, model))
            {
                _count++;
            }
        }

        return _labels.GetValueOrDefault(model, Other);
    }

    // Narrower than for a prompt, since real names hold dates, hashes and at signs: "@cf/meta/llama-3.1", "claude-3-5-haiku@20241022".
    private static bool IsSecret(string name) =>
        SecretShapes.HasKey(name) || (name.Contains('@') && EmailAddress().IsMatch(name))
        || (!name.Any(char.IsAsciiLetter) && SecretShapes.HasManyDigits(name));

    [GeneratedRegex(@"\w@[\w.-]+\.[A-Za-z]{2,}")]
    private static partial Regex EmailAddress();
}
