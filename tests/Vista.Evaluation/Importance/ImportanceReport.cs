using Vista.Distiller.Sources;
using Vista.Testing;
using Vista.Training.Vectors;
using Vista.Vectors;

namespace Vista.Evaluation.Importance;

/// <summary>Compares Vista's ranking of words with people's, beside the paper's and the simple alternatives.</summary>
internal static class ImportanceReport
{
    private const int WordsForTheTransformer = 5_000;

    public static void Print(DataFolder data)
    {
        var sets = LabelledSets.Read(data);
        var builtIn = new VistaOptions();
        sets.StartTable("Ranking");
        sets.PrintRow("Built-in vectors", Rankers.Scores(builtIn));
        sets.PrintRow("Built-in, angular alone", Rankers.Scores(builtIn, word => word.Angular));
        sets.PrintRow("Built-in, magnitude alone", Rankers.Scores(builtIn, word => word.Magnitude));
        sets.PrintRow("Built-in, dimensional alone", Rankers.Scores(builtIn, word => word.Dimensional));
        PrintGlove(sets, data);
        sets.PrintRow("Word rarity, in the built-in table's order", Rankers.Rarity(VectorTable.BuiltIn));
        sets.PrintRow("Word length", Rankers.WordLength);

        using var model = new MiniLm();
        var sample = sets.Sample(WordsForTheTransformer);
        sample.StartTable("Ranking, on a sample");
        sample.PrintRow("Built-in vectors", Rankers.Scores(builtIn));
        sample.PrintRow("Leave-one-out on the MiniLM transformer", Rankers.LeaveOneOut(model));
    }

    private static void PrintGlove(LabelledSets sets, DataFolder data)
    {
        if (data.Find("glove", "*") is not [var glove, ..])
        {
            Console.Error.WriteLine("The data has no file in glove/, so the GloVe rows are left out.");
            return;
        }

        using var scratch = new ScratchFolder();
        var paper = Import(glove, VectorWeighting.None, scratch);
        sets.PrintRow("GloVe, weighted", Rankers.Scores(new() { Vectors = Import(glove, VectorWeighting.Frequency, scratch) }));
        sets.PrintRow("GloVe, the paper as written", Rankers.Scores(new() { Vectors = paper }));
        sets.PrintRow("Word rarity, in GloVe's order", Rankers.Rarity(VectorTable.Open(paper)));
    }

    private static string Import(string source, VectorWeighting weighting, ScratchFolder scratch)
    {
        using var file = File.OpenRead(source);
        var table = scratch[$"{weighting}.vista"];
        new VectorImporter(new ImportOptions { Weighting = weighting }).Import(file, source, table);
        return table;
    }
}
