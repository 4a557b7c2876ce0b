using System.Globalization;

namespace Vista.Ranking;

/// <summary>The file of a model's plain weights. After a line with its version, each line has a group, a name and a number.</summary>
internal static class WeightFile
{
    private const string Header = "vista-weights 1";

    public static ILookup<string, (string Name, float Value)> Embedded(string name)
    {
        using var reader = new StreamReader(
            typeof(WeightFile).Assembly.GetManifestResourceStream(name) ?? throw new VistaException($"This build lacks {name}."));
        return Read(reader.ReadToEnd(), name);
    }

    /// <exception cref="VistaException">The file is damaged, or of another version.</exception>
    public static ILookup<string, (string Name, float Value)> Read(string text, string name)
    {
        var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (lines is not [Header, ..])
        {
            throw new VistaException($"{name} does not start with \"{Header}\", the version that this release reads.");
        }

        return lines.Index().Skip(1)
            .Select(line => line.Item.Split(' ') is [var group, var key, var number]
                && float.TryParse(number, CultureInfo.InvariantCulture, out var value) && float.IsFinite(value)
                    ? (Group: group, Weight: (key, value))
                    : throw new VistaException($"{name} is damaged at line {line.Index + 1}."))
            .ToLookup(line => line.Group, line => line.Weight);
    }

    public static string Write(IEnumerable<(string Group, string Name, float Value)> weights) => string.Concat(
        weights.Select(weight => FormattableString.Invariant($"{weight.Group} {weight.Name} {weight.Value:0.####}\n"))
            .Prepend($"{Header}\n"));
}
