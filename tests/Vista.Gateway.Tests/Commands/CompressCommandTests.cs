using System.Text.Json;

namespace Vista.Gateway.Tests.Commands;

public sealed class CompressCommandTests(SharedGateway shared) : IClassFixture<SharedGateway>
{
    [Fact]
    public async Task CommandApiAndLibrary_Agree()
    {
        var line = JsonSerializer.Serialize(new { text = Handbook.Material, question = Handbook.Question });

        var printed = Assert.Single((await Tool.PipeAsync(line, "compress", "--jsonl", "--max-tokens", "90")).JsonLines);
        var served = await shared.Gateway.Client.PostJsonAsync(
            "/vista/api/compress", new { text = Handbook.Material, question = Handbook.Question, maxTokens = 90 });

        Assert.True(JsonElement.DeepEquals(printed, served));
        Assert.Equal(VistaAnalyzer.Default.CompressToFit(Handbook.Material, 90, Handbook.Question).Text, served.Text("text"));
    }

    [Fact]
    public async Task Diff_ShowsWhatWentOnLinesOfItsOwn()
    {
        var diff = (await Tool.PipeAsync(Handbook.Prompt, "compress", "--ratio", "0.05", "--format", "diff")).Succeeded().Output;

        Assert.Matches(@"(?m)^- \[1\] Refunds\r?$", diff);
        Assert.Matches($@"(?m)^  \[3\] Billing\r?\n  {Handbook.Answer}", diff);
        Assert.Matches(@"Cuts: \d+\. Tokens: \d+ → \d+ ", diff);
    }

    [Fact]
    public async Task Lossless_CompactsJson() =>
        Assert.Equal("""{"a":"b c"}""", (await Tool.PipeAsync("""{ "a": "b c" }""", "compress", "--lossless")).Output);

    [Theory]
    [InlineData("--ratio 1", "0.05 to 0.95")]
    [InlineData("--max-tokens 0", "--max-tokens")]
    [InlineData("--ratio 0.5 --max-tokens 9", "give one")]
    public async Task BadFlags_AreRefused(string flags, string cause) =>
        (await Tool.RunAsync(["compress", "--text", "a", .. flags.Split(' ')])).AssertRefused(cause);

    [Theory]
    [InlineData("\"ratio\":\"0.5\"", "a number from 0.05 to 0.95")]
    [InlineData("\"maxTokens\":1.5", "a whole number")]
    [InlineData("\"ratio\":0.5,\"maxTokens\":9", "give one")]
    public Task BadFields_AreRefused(string fields, string cause) => shared.Gateway.Client
        .PostAsync("/vista/api/compress", Http.Json($$"""{"text":"a",{{fields}}}"""))
            .AssertErrorAsync(System.Net.HttpStatusCode.BadRequest, cause);
}
