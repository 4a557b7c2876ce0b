using System.Globalization;
using System.Text.Json;

namespace Vista.Ranking;

/// <summary>
/// The file of a fitted model: JSON with a <c>version</c>, the names of its <c>features</c>, a <c>bias</c> and its <c>trees</c>. A tree is
/// an array of its splits, each <c>[feature, threshold, from, to]</c>, and then an array of its leaves.
/// </summary>
internal static class TreeFile
{
    public const int Version = 1;

    private const string Format = "vista-trees";

    /// <summary>Reads a model that is built into Core, and holds it to the features that the code computes.</summary>
    public static BoostedTrees Embedded(string name, IEnumerable<string> features)
    {
        using var stream = typeof(TreeFile).Assembly.GetManifestResourceStream(name)
            ?? throw new VistaException($"This build lacks {name}.");
        var model = Read(stream, name);
        return model.Features.SequenceEqual(features)
            ? model
            : throw new VistaException($"{name} was fitted on other features: fit it again.");
    }

    /// <exception cref="VistaException">The file is damaged, or of a newer version.</exception>
    public static BoostedTrees Read(Stream stream, string name)
    {
        try
        {
            using var json = JsonDocument.Parse(stream);
            var root = json.RootElement;
            if (root.GetProperty("format").GetString() != Format)
            {
                throw new InvalidDataException("is not a model of trees");
            }

            if (root.GetProperty("version").GetInt32() is not Version and var version)
            {
                throw new InvalidDataException($"has version {version}, and this release reads version {Version}");
            }

            return new BoostedTrees(
                [.. root.GetProperty("features").EnumerateArray().Select(feature => feature.GetString() ?? "")],
                root.GetProperty("bias").GetSingle(),
                [.. root.GetProperty("trees").EnumerateArray().Select(ReadTree)]);
        }
        catch (InvalidDataException exception)
        {
            throw new VistaException($"{name} {exception.Message}.", exception);
        }
        catch (Exception exception)
            when (exception is JsonException or KeyNotFoundException or InvalidOperationException or FormatException
                or IndexOutOfRangeException)
        {
            throw new VistaException($"{name} is damaged: {exception.Message}", exception);
        }
    }

    /// <summary>Writes a tree on each line, so that a refit shows in a diff as what it is.</summary>
    public static string Write(BoostedTrees model, string credit) => string.Create(CultureInfo.InvariantCulture, $$"""
        {
          "format": "{{Format}}",
          "version": {{Version}},
          "fittedOn": "{{JsonEncodedText.Encode(credit)}}",
          "features": [{{string.Join(", ", model.Features.Select(feature => $"\"{JsonEncodedText.Encode(feature)}\""))}}],
          "bias": {{model.Bias}},
          "trees": [
            {{string.Join(",\n    ", model.Trees.Select(Write))}}
          ]
        }

        """);

    private static string Write(DecisionTree tree)
    {
        var splits =
            tree.Splits.Select(split => FormattableString.Invariant($"[{split.Feature},{split.Threshold},{split.From},{split.To}]"));
        var leaves = tree.Leaves.Select(leaf => leaf.ToString(CultureInfo.InvariantCulture));
        return $"[[{string.Join(',', splits)}],[{string.Join(',', leaves)}]]";
    }

    private static DecisionTree ReadTree(JsonElement tree) => new(
        [.. tree[0].EnumerateArray()
            .Select(split => new DecisionTree.Split(split[0].GetInt32(), split[1].GetSingle(), split[2].GetInt32(), split[3].GetInt32()))],
        [.. tree[1].EnumerateArray().Select(leaf => leaf.GetSingle())]);
}
