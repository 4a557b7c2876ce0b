using Vista.Core.Tests.Vectors;
using Vista.Scoring;

namespace Vista.Core.Tests.Scoring;

public class RelevanceMapTests
{
    private const string Sentence = "The union has called a strike over the closure of the shipyard";

    private static readonly VistaAnalyzer Analyzer = VistaAnalyzer.Default;

    [Theory]
    [InlineData("")]
    [InlineData("glacier")]
    [InlineData("the glacier")]
    [InlineData("glacier glacier glacier")]
    [InlineData("🎉🎉 🚀")]
    [InlineData("请总结下面的文章")]
    [InlineData("ᚠᚢᚦ ᚨᚱᚲ")]
    [InlineData("glacier ᚠᚢᚦ")]
    public void EdgeText_GivesFiniteScores(string text) => Assert.DoesNotContain(Analyzer.Score(text), word => !(
        word is { Angular: >= 0 and <= 1, Magnitude: >= 0 and < 1e30, Dimensional: >= 0 and < 1e30, Score: >= 0 and < 1e30 }
            and { Relevance: >= 0 and <= 1, Percentile: >= 0 and <= 100 }));

    [Theory]
    [InlineData("glacier")]
    [InlineData("glacier glacier glacier")]
    public void OnlyWord_IsFullyRelevant(string text) => Assert.All(Analyzer.Score(text), word => Assert.Equal(1, word.Relevance));

    [Fact]
    public void SumOfZero_ScoresZero()
    {
        var map = new Scorer(Tables.Of(("up", [1, 2]), ("down", [-1, -2])), new()).Score("up down");

        Assert.All(map, word => Assert.Equal((0, 0, 3), (word.Angular, word.Magnitude, word.Dimensional)));
    }

    [Fact]
    public void Relevance_IsTheCubeRootOfTheShareOfTheHighest()
    {
        var map = Analyzer.Score(Sentence);
        var highest = map.Max(word => word.Score);

        Assert.All(map, word => Assert.Equal(word.Score / highest, Math.Pow(word.Relevance, 3), precision: 9));
        Assert.Equal(RelevanceTier.Low, map[0].Tier);
        Assert.Equal(RelevanceTier.High, map.MaxBy(word => word.Score).Tier);
    }

    [Fact]
    public void WordAlongTheSum_IsLimitedByItsAngle()
    {
        var map = new Scorer(Tables.Of(("along", [4, 0]), ("left", [1, 2]), ("right", [1, -2]), ("across", [0.1f, 1])), new());

        Assert.Equal(ScoreComponent.Angular, map.Score("along left right")[0].LimitedBy);
        Assert.Equal(ScoreComponent.Magnitude, map.Score("across along along along")[0].LimitedBy);
    }

    [Theory]
    [InlineData("请总结下面的文章", "barely know")]
    [InlineData("Пожалуйста, кратко перескажи эту статью", "barely know")]
    [InlineData("Bitte fasse diesen Artikel über die Schließung der Werft kurz zusammen", "barely know")]
    [InlineData("Summarise the runes ᚠᚢᚦ for the museum", "no vector")]
    [InlineData("🎉", "no words")]
    public void DoubtfulText_GetsAWarning(string text, string warning) =>
        Assert.Contains(Analyzer.Score(text).Warnings, line => line.Contains(warning));

    [Fact]
    public void EnglishText_GetsNoWarning() => Assert.Empty(Analyzer.Score(Sentence).Warnings);

    [Fact]
    public void ModelOfOtherVectors_GetsAWarning() =>
        Assert.Equal([ScoringWarnings.OtherVectors], new Scorer(Tables.Of(("up", [1, 2])), new()).Score("up").Warnings);

    [Fact]
    public void SkippedStopwords_LeaveTheSumAndTheMap()
    {
        var skipping = new VistaAnalyzer(new() { Scoring = { SkipStopwords = true } }).Score("The ship is not in the harbour");

        Assert.Equal(
            Analyzer.Score("ship not harbour").Select(word => (word.Text, word.Score)), skipping.Select(word => (word.Text, word.Score)));
        Assert.Equal(4, skipping[0].Start);
    }

    [Fact]
    public void Batch_ScoresAsEachTextAlone()
    {
        var texts = Enumerable.Range(0, 500).Select(i => $"{Sentence[(i % 40)..]} unforeseeabilities{i}").ToArray();

        Assert.Equal(
            texts.Select(text => Analyzer.Score(text).Scores.ToArray()), Analyzer.ScoreAll(texts).Select(map => map.Scores.ToArray()));
    }

    [Fact]
    public void BriefMap_OwesNothingToTheOneBefore()
    {
        string[] texts = ["ᚠᚢᚦ unforeseeabilities 请", Sentence, "", string.Concat(Enumerable.Repeat($"{Sentence} ", 400)), "glacier"];

        Assert.All(texts, text => Assert.Equal(
            Analyzer.Score(text).Select(word => (word.Text, word.Score, word.Lookup)),
            Analyzer.Scorer.ScoreBriefly(text, Analyzer.Scorer.WordsBriefly(new(text), new(0, text.Length)).Words)
                .Select(word => (word.Text, word.Score, word.Lookup))));
    }

    [Fact]
    public void SettingOutOfRange_IsNamed() => Assert.Contains(
        "Scoring:OpposingWeight",
            Assert.Throws<VistaException>(() => new VistaAnalyzer(new() { Scoring = { OpposingWeight = double.NaN } })).Message);
}
