using Vista.Fuzzing.Targets;

namespace Vista.Fuzzing;

/// <summary>What is fuzzed. Whatever <paramref name="Run"/> throws is a finding.</summary>
internal sealed record Target(string Name, Action<byte[]> Run, Func<IEnumerable<byte[]>> Seeds)
{
    public static Target[] All { get; } =
    [
        new("request", Wire.ReadRequest, From("request")),
        new("answer", Wire.ReadAnswer, () => From("answer")().SelectMany(Wire.WithAmazonFraming)),
        new("edit", Wire.EditRequest, From("request")),
        new("blocks", Texts.ReadBlocks, From("text")),
        new("layout", Texts.ReadLayout, From("text")),
        new("strip", Texts.Strip, From("text")),
        new("compress", Texts.Compress, From("text")),
        new("gap", Texts.CheckGap, () => From("text")().Select(Texts.WithItselfAsAnswer).Concat(From("gap")())),
        new("vectors", VectorFiles.Read, VectorFiles.Seeds),
        new("gam", ModelFiles.ReadGam, ModelFiles.GamSeeds),
        new("trees", ModelFiles.ReadTrees, From("trees")),
        new("weights", ModelFiles.ReadWeights, From("weights")),
        new("thesaurus", ModelFiles.ReadThesaurus, ModelFiles.ThesaurusSeeds),
    ];

    /// <summary>A file holds several seeds, with a line of <c>%%</c> between them.</summary>
    private static Func<IEnumerable<byte[]>> From(string name) => () =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "seeds", $"{name}.txt")).Split("\n%%\n").Select(Encoding.UTF8.GetBytes);
}
