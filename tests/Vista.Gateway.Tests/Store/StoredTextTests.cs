using System.Text.Json;
using CsCheck;
using Vista.Exchanges;
using Vista.Gateway.Demo;
using Vista.Gateway.Store;
using Vista.Gateway.Tests.Inspector;
using Vista.Prompts;

namespace Vista.Gateway.Tests.Store;

public sealed class StoredTextTests
{
    private const string Key = "sk-proj-Zq8xT3vLm9Rw2YbK7nHc4JdF";

    private static readonly string Report = DemoSamples.All[^1].Prompt;

    [Fact]
    public async Task StreamedSummary_HasItsTextTokensAndVerdict()
    {
        await using var gateway = await TestGateway.StartAsync();

        var exchange = await gateway.GetExchangeAsync(await gateway.ChatAsync(Report, StandInAnswer.Careless, stream: true, strip: "safe"));

        var message = exchange.Items("messages").Single();
        var span = exchange.GetProperty("gap").Items("unsupported")[0];
        Assert.Equal((StandInAnswer.Careless, "unsupported"), (exchange.Text("model"), exchange.Text("verdict")));
        Assert.Equal(Report, message.Text("text"));
        Assert.Equal(
            VistaAnalyzer.Default.Score(Report).Select(word => word.Text), message.Items("tokens").Select(token => token.Text("text")));
        Assert.NotEmpty(message.Items("removed"));
        Assert.StartsWith(span.Text("text"), exchange.Text("answer")![span.GetProperty("start").GetInt32()..], StringComparison.Ordinal);
    }

    [Fact]
    public void LongConversation_KeepsThePassagesOfItsLatestTurns_ByTheirOwnNumbers()
    {
        const int Turns = 10, EachHas = 14;
        PromptMessage[] turn = [new(MessageRole.Assistant, "Go on."), new(MessageRole.User, RetrievalGateway.Prompt)];
        var prompt = new PromptLayout([.. Enumerable.Repeat(turn, Turns).SelectMany(messages => messages)]);

        var kept = PromptRecord.Passages(prompt, new(int.MaxValue, keepsText: true), cuts: []);

        Assert.Equal([29, 30, .. Enumerable.Range((3 * EachHas) + 1, 7 * EachHas)], kept.Select(passage => passage.Number));
        Assert.All(kept, passage => Assert.Equal(prompt.Passages[passage.Number - 1].Span.Start, passage.InPrompt.Start));
    }

    [Fact]
    public async Task Tokens_AreScoredAsTheirRouteScoresThem()
    {
        await using var gateway = await TestGateway.StartAsync(("Vista:Routes:upstream:Scoring:OpposingWeight", "9"));
        var expected = new VistaAnalyzer(new() { Scoring = { OpposingWeight = 9 } }).Score(Report);

        var exchange = await gateway.GetExchangeAsync(await gateway.ChatAsync(Report));

        var tokens = exchange.Items("messages").Single().Items("tokens");
        Assert.Equal(expected.Select(word => (float)word.Score), tokens.Select(token => token.GetProperty("score").GetSingle()));
    }

    [Theory]
    [InlineData("2097152", StandInAnswer.Fair)]
    [InlineData("2097152", StandInAnswer.Terse)]
    [InlineData("1024", StandInAnswer.Terse)]
    public async Task SecretsInAPrompt_AreMaskedEverywhere(string maxBytes, string model)
    {
        await using var gateway = await TestGateway.StartAsync(("Vista:Store:MaxExchangeBytes", maxBytes));
        var leak = $"Ottoline wrote from quillfeather@zanzibar.example that the card 4111 1111 1111 1111 and the key {Key} were stolen. ";

        var id = await gateway.ChatAsync(Report.Replace("\n\n", "\n\n" + leak, StringComparison.Ordinal) + " " + leak, model);

        var shown = await gateway.Admin.GetStringAsync($"/vista/api/exchanges/{id}")
            + await gateway.Admin.GetStringAsync("/vista/api/exchanges")
            + await gateway.Client.GetStringAsync($"/vista/api/exchanges/{id}");
        Assert.Contains("Ottoline", shown, StringComparison.Ordinal);
        Assert.DoesNotMatch("Zq8xT3|quillfeather|zanzibar|4111 1", shown);
    }

    [Fact]
    public async Task KeepTextOff_KeepsTheVerdictAndNoWord()
    {
        await using var gateway = await TestGateway.StartAsync(("Vista:Store:KeepText", "false"));

        var exchange = await gateway.GetExchangeAsync(await gateway.ChatAsync(Report, StandInAnswer.Careless, strip: "safe"));

        Assert.Equal("unsupported", exchange.Text("verdict"));
        Assert.NotEmpty(exchange.GetProperty("gap").Items("missing"));
        Assert.Equal(JsonValueKind.Null, exchange.GetProperty("preview").ValueKind);
        Assert.All(
            VistaAnalyzer.Default.Score(Report).Where(word => word.Length > 6),
            word => Assert.DoesNotContain(word.Text, exchange.GetRawText(), StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public async Task OversizedExchange_KeepsItsVerdictAndIsMarked()
    {
        await using var gateway = await TestGateway.StartAsync(("Vista:Store:MaxExchangeBytes", "1024"));

        var exchange = await gateway.GetExchangeAsync(await gateway.ChatAsync(Report, StandInAnswer.Careless));

        var text = exchange.Items("messages").Single().Text("text")!;
        Assert.True(exchange.GetProperty("truncated").GetBoolean());
        Assert.Equal("unsupported", exchange.GetProperty("gap").Text("verdict"));
        Assert.StartsWith(text, Report, StringComparison.Ordinal);
        Assert.InRange(text.Length + exchange.Text("source")!.Length + exchange.Text("answer")!.Length, 300, 512);
    }

    [Fact]
    public void Clip_NeverCutsASecretOrACharacterInTwo() =>
        Gen.Select(Gen.OneOf("word ", $"{Key} ", "4111 1111 1111 1111 end ", "😀", "漢字").Array[1, 12], Gen.Int[0, 120]).SampleSeeded(
            ((string[] Pieces, int Length) input) =>
            {
                var (text, length) = (string.Concat(input.Pieces), input.Length);
                var kept = TextBudget.Clip(text, length);
                Assert.True(kept.Length <= length && text.StartsWith(kept, StringComparison.Ordinal));
                Assert.Matches($@"^(word|{Key}|4111 1111 1111 1111|end| |😀|漢|字)*$", kept);
            },
            cases: 500);
}
