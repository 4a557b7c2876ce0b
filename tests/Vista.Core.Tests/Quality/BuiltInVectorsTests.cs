using System.Numerics.Tensors;
using Vista.Vectors;

namespace Vista.Core.Tests.Quality;

public sealed class BuiltInVectorsTests
{
    [Fact]
    public void Table_StaysWithinEightMegabytes()
    {
        using var table = typeof(VistaAnalyzer).Assembly.GetManifestResourceStream("builtin.vista")!;

        Assert.InRange(table.Length, 1, 8_000_000);
    }

    [Theory]
    [InlineData("buy", "purchase", "borrow")]
    [InlineData("doctor", "physician", "lawyer")]
    [InlineData("film", "movie", "painting")]
    [InlineData("shut", "close", "lift")]
    [InlineData("summarize", "summary", "summer")]
    [InlineData("delete", "remove", "deliver")]
    [InlineData("three", "3", "9")]
    public void Word_IsCloserToItsSynonymThanToAnotherWord(string word, string synonym, string other) =>
        Assert.True(Cosine(word, synonym) > Cosine(word, other) + 0.1);

    [Theory]
    [InlineData("not", "maybe")]
    [InlineData("only", "no")]
    [InlineData("must", "such")]
    [InlineData("except", "however")]
    public void InstructionWord_IsNoSynonymOfOtherFunctionWords(string word, string other) => Assert.InRange(Cosine(word, other), -1, 0.65);

    [Theory]
    [InlineData("Bitte schreibe eine kurze Zusammenfassung dieses Berichts für unsere Kunden")]
    [InlineData("Escribe un resumen breve de este informe para nuestros clientes nuevos")]
    [InlineData("请为我们的客户写一份简短的报告摘要")]
    public void OtherLanguage_IsNotTakenForKnownText(string text) =>
        Assert.Contains(VistaAnalyzer.Default.Score(text).Warnings, warning => warning.Contains("barely know", StringComparison.Ordinal));

    [Fact]
    public void WordsOfEverydayPrompts_AreKnownWhole() => Assert.All(
        VistaAnalyzer.Default.Score("Summarize and rewrite the JSON invoices, but don't delete subscriptions"),
        word => Assert.Equal(WordLookup.Word, word.Lookup));

    private static float Cosine(string first, string second)
    {
        var table = VectorTable.BuiltIn;
        return TensorPrimitives.CosineSimilarity(table.Row(table.Find(first)), table.Row(table.Find(second)));
    }
}
