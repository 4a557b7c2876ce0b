using System.Text.Json;
using Vista.Gateway.Hosting;
using Vista.Gateway.Tests.Commands;

namespace Vista.Gateway.Tests.Judging;

public sealed class GatewayJudgeTests
{
    private const string JudgesKey = "key-of-the-judge";

    private static readonly string Line = JsonSerializer.Serialize(
        new { source = Answers.Passages, question = Answers.Question, summary = Answers.Wrong });

    [Fact]
    public async Task GroundedAnswer_HasItsRiskAndSourcesInHeadersAndItsPassagesInTheStore()
    {
        await using var gateway = await StartAsync(new(Answers.Right));

        var headers = await gateway.AskAsync();

        var gap = (await gateway.GetExchangeAsync(headers["id"])).GetProperty("gap");
        Assert.Equal(("pass", "2"), (headers["verdict"], headers["sources"]));
        Assert.Matches(@"^0\.\d+$", headers["risk"]);
        Assert.DoesNotContain(headers.Keys, name => name is "judge" or "missing");
        Assert.Equal([false, true, false], gap.Items("passages").Select(passage => passage.GetProperty("isUsed").GetBoolean()));
    }

    [Fact]
    public async Task Wait_PutsTheJudgesVerdictInTheHeaders_AndOnlyItsOwnKeyReachesIt()
    {
        var judge = new Provider(Answers.Verdicts("supported"));
        await using var gateway = await StartAsync(
            new(Answers.Wrong), [.. Judged.By(judge), ("Vista:Judge:Wait", "true"), ("Vista:Judge:Key", JudgesKey)]);

        var headers = await gateway.AskAsync();

        Assert.Equal(("pass", "0.0", "answered;decided=1;of=1"), (headers["verdict"], headers["risk"], headers["judge"]));
        Assert.Equal(($"Bearer {JudgesKey}", "strict"), (judge.LastHeaders["Authorization"], judge.Only.Json.Text("model")));
        Assert.DoesNotContain(judge.LastHeaders.Values, value => value.Contains(Judged.CallersKey, StringComparison.Ordinal));
    }

    [Fact]
    public async Task JudgeBehindThisGateway_IsNotJudgedItself()
    {
        var (model, address) = (new Provider(Answers.Wrong, Answers.Verdicts("supported")), $"http://127.0.0.1:{Loopback.FreePort()}");
        await using var gateway = await StartAsync(
            model,
            [
                .. Judged.By(model), ("Urls", address), ("Vista:Judge:Url", $"{address}/v1"), ("Vista:Judge:Wait", "true"),
                ("Vista:Gap", "always"), ("Vista:AllowOverrides", "false"),
            ]);

        Assert.StartsWith("answered", (await gateway.AskAsync(mode: null))["judge"], StringComparison.Ordinal);

        await Loopback.UntilAsync("both exchanges", async () => (await gateway.ListAsync()).Length == 2);
        Assert.Single(await gateway.ListAsync(), exchange => exchange.Text("verdict") is null);
        Assert.DoesNotContain("Authorization", model.LastHeaders.Keys);
    }

    [Theory]
    [InlineData("Url", "localhost:1", "http or https URL")]
    [InlineData("Model", "", "has no model")]
    [InlineData("Key", "two words", "no spaces")]
    [InlineData("SampleRate", "2", "Judge:SampleRate")]
    [InlineData("Modle", "x", "no setting Vista:Judge:Modle")]
    public async Task BadSetting_IsNamed(string name, string value, string cause)
    {
        var error = await Assert.ThrowsAsync<VistaException>(
            () => StartAsync(new(), [.. Judged.By(new()), ($"Vista:Judge:{name}", value)]));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Api_TakesAQuestion_AndNeverAsksTheJudge()
    {
        var judge = new Provider();
        await using var gateway = await StartAsync(new(), [.. Judged.By(judge), ("Vista:Gaps:MinCoverage", "1")]);

        var gap = await gateway.Client.PostJsonAsync(
            "/vista/api/gap", new { source = Answers.Passages, question = Answers.Question, summary = Answers.Right });

        Assert.Equal("pass", gap.Text("verdict"));
        Assert.Empty(judge.Requests);
    }

    [Fact]
    public async Task Command_AsksTheJudgeWithTheKeyOfTheEnvironment()
    {
        var judge = new Provider(Answers.Verdicts("supported"));

        var gap = (await RunAsync(judge)).Json;

        Assert.Equal(("pass", "answered", "judge"), (gap.Text("verdict"), gap.Text("judge"), gap.Items("claims")[0].Text("decidedBy")));
        Assert.Equal($"Bearer {JudgesKey}", judge.LastHeaders["Authorization"]);
    }

    [Fact]
    public async Task Command_JudgeFails_SaysWhyAndKeepsItsOwnVerdict()
    {
        var result = await RunAsync(new(Reply.Failure));

        Assert.Equal(("unsupported", "failed"), (result.Json.Text("verdict"), result.Json.Text("judge")));
        Assert.Contains("status 400", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("report")]
    [InlineData("html")]
    public async Task Command_ShowsAnAnswersClaimsWithTheirEvidenceAndNothingMissing(string format)
    {
        using var folder = new ScratchFolder();
        await File.WriteAllTextAsync(folder["source"], Answers.Passages);

        var result = await Tool.PipeAsync(
            $"{Answers.Wrong} {Answers.Wrong}", "gap", folder["source"], "-", "--question", "When?", "--format", format);

        Assert.Matches($"(> |<q>){Answers.Right}", result.Succeeded().Output);
        Assert.DoesNotMatch("Missing|overage", result.Output);
    }

    [Fact]
    public async Task Command_JudgesFlagWithoutAJudge_IsRefused() =>
        (await Tool.PipeAsync(Line, "gap", "--jsonl", "--judge-model", "strict")).AssertRefused("without --judge");

    private static Task<ToolResult> RunAsync(Provider judge) =>
        new Tool { Input = System.Text.Encoding.UTF8.GetBytes(Line), Variables = { ["Vista__Judge__Key"] = JudgesKey } }
            .InvokeAsync("gap", "--jsonl", "--judge", judge.Endpoint.ToString(), "--judge-model", "strict", "--judge-timeout", "90");

    private static Task<TestGateway> StartAsync(Provider model, params (string Key, string Value)[] settings) =>
        TestGateway.StartAsync(new GatewayArguments(), [("Vista:Upstream", new Uri(model.Endpoint, ".").ToString()), .. settings]);
}
