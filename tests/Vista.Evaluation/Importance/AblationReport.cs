using Vista.Distiller;
using Vista.Distiller.Sources;
using Vista.Testing;

namespace Vista.Evaluation.Importance;

/// <summary>Distils the built-in table again with one step changed at a time, to show what each is worth.</summary>
internal static class AblationReport
{
    private static readonly (string Name, Recipe Recipe)[] Variants =
    [
        ("None", new()),
        ("No damping of frequent words", new() { DampingRank = 0 }),
        ("No topicality", new() { TopicWeight = 0 }),
        ("No capitalization", new() { CapitalWeight = 0 }),
        ("No weight for pieces", new() { PieceWeight = 1 }),
        ("No roles", new() { UseRoles = false }),
        ("No shared component", new() { SharedComponent = 0 }),
        ("No whitening, first component kept", new() { Whiten = false, SkippedComponents = 0 }),
        ("No added words", new() { AddWords = false }),
        ("32 dimensions", new() { Dimensions = 32 }),
        ("128 dimensions", new() { Dimensions = 128 }),
    ];

    public static void Print(DataFolder data)
    {
        var sets = LabelledSets.Read(data);
        using var scratch = new ScratchFolder();
        using var model = new MiniLm();
        var distillation = new Distillation(model);
        sets.StartTable("Change");
        foreach (var (index, (name, recipe)) in Variants.Index())
        {
            var table = scratch[$"{index}.vista"];
            distillation.Write(table, recipe);
            sets.PrintRow(name, Rankers.Scores(new() { Vectors = table }));
        }
    }
}
