using System.Runtime.InteropServices;
using System.Text.Json;
using Vista.Languages;
using Vista.Ranking;
using Vista.Scoring;
using Vista.Vectors;

namespace Vista.Fuzzing.Targets;

/// <summary>A model's file is refused with a <see cref="VistaException"/>, or can be used.</summary>
internal static class ModelFiles
{
    private const string Name = "fuzzed";
    private const string Stem = "ferri";

    /// <summary>Stands in a seed for the checksum, which is worked out for each input.</summary>
    private const string AnyChecksum = "\"checksum\":0";

    public static IEnumerable<byte[]> GamSeeds()
    {
        var shapes = GamFeatures.Names.Select(name => $$"""{"feature":"{{name}}","upperBounds":[0.2,0.6],"effects":[-0.1,0,0.1]}""");
        yield return Encoding.UTF8.GetBytes($$"""
            {"format":"vista-gam","version":1,{{AnyChecksum}},"vectors":"0","prompts":1,"words":9,"labelled":false,"error":0.1,"bias":0.5,
            "shapes":[{{string.Join(',', shapes)}}]}
            """);
    }

    public static void ReadGam(byte[] input)
    {
        if (Open(WithChecksum(input), GamFile.Read) is { } model)
        {
            var map = new Scorer(VectorTable.BuiltIn, new ScoringOptions(), model).Score("The ferry leaves at noon");
            Oracle.Require(map.All(word => double.IsFinite(word.Percentile)));
            GamFile.Write(Stream.Null, model);
        }
    }

    public static void ReadTrees(byte[] input)
    {
        if (Open(input, TreeFile.Read) is { } model)
        {
            var features = Enumerable.Range(0, model.Features.Count).Select(i => (float)i).ToArray();
            Oracle.Require(model.Predict(features).Equals(model.PredictAll(1, (_, row) => features.CopyTo(row, 0))[0]));
        }
    }

    public static void ReadWeights(byte[] input)
    {
        if (Open(input, (_, name) => WeightFile.Read(Encoding.UTF8.GetString(input), name)) is { } weights)
        {
            Oracle.Require(weights.SelectMany(group => group).All(weight => float.IsFinite(weight.Value)));
        }
    }

    public static IEnumerable<byte[]> ThesaurusSeeds() =>
        [MemoryMarshal.AsBytes<uint>([Thesaurus.Mark, Thesaurus.Version, 2, 1, Thesaurus.HashOf(Stem), 8, 10, 12, 1, 9, 1, 17]).ToArray()];

    public static void ReadThesaurus(byte[] input) => Open(input, Thesaurus.Read)?.Find(Stem);

    private static T? Open<T>(byte[] file, Func<Stream, string, T> read)
        where T : class
    {
        try
        {
            return read(new MemoryStream(file), Name);
        }
        catch (VistaException)
        {
            return null;
        }
    }

    private static byte[] WithChecksum(byte[] input)
    {
        try
        {
            var stored = JsonSerializer.Deserialize<StoredGam>(input, JsonSerializerOptions.Web);
            if (stored is { Shapes: { } shapes, Vectors: { } vectors }
                && Array.TrueForAll(shapes, shape => shape is { UpperBounds: not null, Effects: not null }))
            {
                var checksum = GamFile.Checksum(new GamModel(stored.Bias, shapes, vectors, GamModel.BuiltIn.Fit));
                return Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(input).Replace(AnyChecksum, $"\"checksum\":{checksum}"));
            }
        }
        catch (JsonException)
        {
            // What is no model has no checksum, and is read as it is.
        }

        return input;
    }

    private sealed record StoredGam(double Bias, GamShape[]? Shapes, string? Vectors);
}
