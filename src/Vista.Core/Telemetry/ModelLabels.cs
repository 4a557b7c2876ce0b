using System.Collections.Concurrent;
using Vista.Text;

namespace Vista.Telemetry;

/// <summary>Bounds the model names that become metric labels, since callers choose them.</summary>
internal sealed class ModelLabels
{
    public const int MaxModels = 200;

    private const int MaxLength = 160;
    private const string Other = "other";

    private readonly ConcurrentDictionary<string, string> _labels = new();
    private readonly Lock _adding = new();
    private volatile int _count;

    /// <summary>Gives a name that a caller or a provider chose, or <c>other</c> where it is overlong, unprintable or a credential.</summary>
    public static string? Clean(string? name) =>
        name is not null && (name.Length > MaxLength || name.AsSpan().ContainsAnyExceptInRange(' ', '~') || SecretShapes.IsCredential(name))
            ? Other
            : name;

    public string For(string? model)
    {
        if (string.IsNullOrEmpty(model))
        {
            return "unknown";
        }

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
}
