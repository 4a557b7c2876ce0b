using System.Text.RegularExpressions;
using CsCheck;
using Vista.Yarp.Headers;

namespace Vista.Yarp.Tests.Headers;

public sealed partial class ReportHeaderTests
{
    private static readonly TopWord[] Words = [new("processes", 3, 1), new("café", 7, 0.62), new("a\"b\\", 12, 0.004)];

    [Theory]
    [InlineData(RelevanceHeaderMode.Words, """ "processes";r=1.0;i=3, %"caf%c3%a9";r=0.62;i=7, "a\"b\\";r=0.0;i=12""")]
    [InlineData(RelevanceHeaderMode.Positions, "3;r=1.0;i=3, 7;r=0.62;i=7, 12;r=0.0;i=12")]
    [InlineData(RelevanceHeaderMode.Off, null)]
    public void Relevance_IsAStructuredList(RelevanceHeaderMode mode, string? expected) =>
        Assert.Equal(expected?.Trim(), ReportHeaders.Relevance(Words, mode));

    [Fact]
    public void AnyWords_GiveAValidBoundedList()
    {
        var texts = Gen.OneOf(Gen.String, Gen.String[Gen.Char[' ', '~'], 0, 700]);
        var word = Gen.Select(texts, Gen.Int[0, int.MaxValue], Gen.Double.Unit, (text, index, share) => new TopWord(text, index, share));

        word.Array[0, 64].SampleSeeded(
            words => Assert.True(
                ReportHeaders.Relevance(words, RelevanceHeaderMode.Words) is not { } list || (list.Length <= 600 && List().IsMatch(list))),
            cases: 300);
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("🙂🙂", false)]
    [InlineData("Harbour", true)]
    [InlineData("请总结这篇关于港口的文章", true)]
    [InlineData("Mail ann@example.com\r\nX-Evil: sk-proj-abcdefghijklmnopqrstuvwx1234 and 4111111111111111", true)]
    public async Task OddPrompt_GivesValidHeadersWithoutSecrets(string text, bool hasWords)
    {
        await using var proxy = await TestProxy.StartAsync();

        var response = await proxy.ChatAsync(text);

        var relevance = response.Header("x-vista-relevance");
        Assert.True(relevance is null ? !hasWords : List().IsMatch(relevance));
        Assert.DoesNotMatch("example|abcdef|4111", relevance ?? "");
        Assert.Matches("^[0-9a-f]{32}$", response.Header("x-vista-id"));
    }

    [Fact]
    public async Task LongestWordsAndConcepts_StayUnderTheBoundTogether()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:TopWords=64", "Vista:Gap=always", "Vista:Strip=safe");
        var sentences = Samples.LongWords.Select(word => $"The {word} was in the harbour.");
        proxy.Provider.AnswerWith(Samples.ChatAnswer("It was in the harbour."));

        var response = await proxy.ChatAsync(string.Join(' ', sentences));

        var lines = string.Concat(response.Headers.NonValidated.Where(header => header.Key is not ("Date" or "Server"))
            .Select(header => $"{header.Key}: {header.Value}\r\n"));
        Assert.NotNull(response.Header("x-vista-missing"));
        Assert.InRange(lines.Length, 800, 1535);
        Assert.True(Ascii.IsValid(lines));
    }

    [Fact]
    public async Task ProvidersHeaders_AreKept_ButNoneThatPassesForVistas()
    {
        await using var proxy = await TestProxy.StartAsync();
        proxy.Provider.Answer = context =>
        {
            (context.Response.Headers["Server-Timing"], context.Response.Headers["X-Vista-Verdict"]) = ("model;dur=9", "pass");
            return context.Response.WriteAsync(Samples.OpenAIChat.Plain);
        };

        var response = await proxy.ChatAsync();

        Assert.Matches(@"^model;dur=9, vista;dur=\d+\.\d{3}$", response.Header("server-timing"));
        Assert.Null(response.Header("x-vista-verdict"));
    }

    [Fact]
    public async Task SendRelevanceUpstream_GivesTheProviderTheSameHeader()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:SendRelevanceUpstream=true");

        var response = await proxy.ChatAsync(Samples.Question, "x-vista-relevance: forged");

        Assert.Equal(response.Header("x-vista-relevance"), proxy.Provider.Request.Headers["x-vista-relevance"]);
    }

    [GeneratedRegex("""^((^|, )("([ !#-\[\]-~]|\\["\\])*"|%"([ !#$&-~]|%[0-9a-f]{2})*");r=[01]\.\d{1,2};i=\d+)+\z""")]
    private static partial Regex List();
}
