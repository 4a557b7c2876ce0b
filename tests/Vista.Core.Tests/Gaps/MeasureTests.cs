namespace Vista.Core.Tests.Gaps;

/// <summary>How support and coverage order summaries.</summary>
public sealed class MeasureTests
{
    private const string Source =
        "The old ferry left the busy harbour at dawn with 40 cars on board. A storm broke the mast of the yacht near the island.";

    [Fact]
    public void Support_FallsFromQuotingToShorteningToSplicing()
    {
        var quoted = Check(Source, "The old ferry left the busy harbour at dawn.").Support;
        var shortened = Check(Source, "The old ferry left the harbour at dawn.").Support;
        var spliced = Check(Source, "The old ferry left the yacht near the island.").Support;
        Assert.Equal(1, quoted, 6);
        Assert.True(quoted > shortened && shortened > spliced, $"{quoted}, {shortened}, {spliced}");
    }

    [Fact]
    public void WordsInAnotherOrder_HaveLessSupport() => Assert.True(
        Check(Source, "The yacht broke the mast of a storm.").Support < Check(Source, "A storm broke the mast of the yacht.").Support);

    [Fact]
    public void WrongNumber_CostsMoreSupportThanANewWord() => Assert.True(
        Check(Source, "The ferry left at dawn with 90 cars.").Support < Check(Source, "The ferry left at dawn with purple cars.").Support);

    [Fact]
    public void QuotationFromALongSource_IsSupportedInFull() =>
        Assert.Equal(1, Check(string.Concat(Enumerable.Repeat("The tide turned. ", 300)) + Source, Source).Support, 6);

    [Fact]
    public void NameOfSeveralWords_WeighsAsOneWord()
    {
        const string Text = "A ferry carried Ingrid Marie Solheim to the island.";
        const string Summary = "A ferry carried her to the island.";
        Assert.True(Check(Text, Summary).Coverage > Check(Text.ToLowerInvariant(), Summary).Coverage);
    }

    [Fact]
    public void Spacing_DoesNotMoveTheScore() =>
        Assert.Equal(Check(Source, "A storm broke the mast.").Score, Check($"\r\n{Source}  \r\n", "A storm broke the mast.").Score);

    private static GapReport Check(string source, string summary) => VistaAnalyzer.Default.CheckSummary(source, summary);
}
