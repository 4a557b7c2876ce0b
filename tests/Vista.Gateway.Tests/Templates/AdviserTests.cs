using Vista.Gateway.Store;
using Vista.Gateway.Templates;

namespace Vista.Gateway.Tests.Templates;

public sealed class AdviserTests
{
    [Theory]
    [InlineData(35, 0, "Passages 6 to 10 are almost never used (0 of 35")]
    [InlineData(200, 4, "Passages 6 to 10 are almost never used (4 of 200")]
    [InlineData(34, 0, null)]
    [InlineData(40, 1, null)]
    [InlineData(2000, 150, null)]
    public void UnusedPassages_NeedEnoughAnswers(int calls, int usingTheLast, string? expected) =>
        AssertSays(expected, calls, i => [new(Fact.PassagesSent, 10), new(Fact.LastPlaceUsed, i < usingTheLast ? 10 : 1 + (i % 5))]);

    [Fact]
    public void PassagesThatWereCutOrAnswersThatUsedNone_SayNothing()
    {
        AssertSays(null, 100, _ => [new(Fact.PassagesSent, 10), new(Fact.PassagesUsed, 0)]);
        AssertSays(null, 100, _ =>
            [new(Fact.PassagesSent, 10), new(Fact.LastPlaceUsed, 1), new(Fact.CompressSaved, 9), new(Fact.CompressRatio, 0.5)]);
    }

    [Theory]
    [InlineData(200, 198, "at 0.5 would have kept the evidence in 198 of 200 answers, and saved 300 tokens a call: turn it on")]
    [InlineData(200, 150, "only 150 of 200 answers: leave it off, or try 0.75")]
    [InlineData(200, 180, null)]
    [InlineData(30, 30, null)]
    [InlineData(19, 0, null)]
    public void Compression_IsJudgedOnlyWhenItsBoundIsClear(int calls, int kept, string? expected) => AssertSays(
        expected, calls, i => [new(Fact.CompressRatio, 0.5), new(Fact.CompressWouldSave, 300), new(Fact.EvidenceKept, i < kept ? 1 : 0)]);

    [Theory]
    [InlineData(30, 0.1, 2000, 0, "A date or time near the top of the system prompt changed in 30 of 30")]
    [InlineData(3, 0.1, 2000, 0, null)]
    [InlineData(30, 0.9, 2000, 0, null)]
    [InlineData(30, 0.1, 500, 0, null)]
    [InlineData(30, 0.1, 2000, 1800, null)]
    public void CachePrefix_NeedsAFrequentEarlyChangeInALongUncachedPrompt(
        int changed, double kept, int tokens, int cached, string? expected) =>
        AssertSays(expected, 30, i =>
            [new(Fact.PrefixKept, i < changed ? kept : 1), new(Fact.PrefixEndsAtDate, 1), new(Fact.PartTokens, tokens),
                new(Fact.PartCached, cached)]);

    private static void AssertSays(string? expected, int calls, Func<int, Figure[]> figuresOf)
    {
        ExchangeFacts[] facts = [.. Enumerable.Range(0, calls).Select(i => new ExchangeFacts($"{i}", "t", "m", "r", figuresOf(i)))];
        var totals = new TemplateTotals("t", facts[0]);
        Array.ForEach(facts, totals.Add);

        var advice = Adviser.For(totals);

        Assert.Equal(expected is null ? 0 : 1, advice.Length);
        Assert.All(advice, each => Assert.Contains(expected!, each.Text, StringComparison.Ordinal));
    }
}
