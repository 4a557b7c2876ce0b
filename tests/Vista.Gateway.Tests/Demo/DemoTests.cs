using System.ClientModel;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using OpenAI;
using OpenAI.Chat;
using Vista.Exchanges;
using Vista.Gateway.Demo;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Tests.Demo;

public sealed class DemoTests(SharedGateway shared) : IClassFixture<SharedGateway>
{
    [Fact]
    public async Task Samples_ShowEveryVerdictStrippingAndAStream()
    {
        var exchanges = await Task.WhenAll((await shared.Gateway.SendSamplesAsync()).Select(shared.Gateway.GetExchangeAsync));

        Assert.Equal(["pass", "gaps", "unsupported"], exchanges.Select(exchange => exchange.Text("verdict")).OfType<string>());
        Assert.Contains(exchanges, exchange => exchange.GetProperty("streaming").GetBoolean());
        Assert.Contains(exchanges, exchange => exchange.Items("messages")[^1].Items("removed").Length > 5);
        Assert.Contains(exchanges, exchange => exchange.Text("preview")!.Contains("••••", StringComparison.Ordinal));
    }

    [Fact]
    public void CarelessStandIn_MendsItsSummaryWhenAskedAgain()
    {
        PromptMessage asked = new(MessageRole.User, "Summarize this:\nThe shipyard in Bergen will close, and cut 420 jobs.");
        var first = StandInAnswer.Compose([asked], StandInAnswer.Careless);

        var second = StandInAnswer.Compose(
            [asked, new(MessageRole.Assistant, first), new(MessageRole.User, $"{SourceFinder.RetryOpening} a wrong number.")],
            StandInAnswer.Careless);

        Assert.DoesNotContain("420", first, StringComparison.Ordinal);
        Assert.Equal("The shipyard in Bergen will close, and cut 420 jobs.", second);
    }

    [Fact]
    public async Task Traffic_EarnsEveryKindOfAdviceAndItsSettingsWork()
    {
        await using var gateway = await TestGateway.StartAsync();
        foreach (var sample in DemoTraffic.All())
        {
            await gateway.SendAsync(sample with { Model = StandInAnswer.Fair });
        }

        var templates = (await gateway.Admin.GetFromJsonAsync<JsonElement>("/vista/api/templates")).Items("templates");

        var advice = templates.SelectMany(template => template.Items("advice")).ToList();
        Assert.Equal([12, 24, 24, 28, 30, 60], templates.Select(template => template.GetProperty("calls").GetInt32()).Order());
        Assert.Equal(
            ["cachePrefix", "checkAnswers", "compress", "keepUncompressed", "tryCompression", "unusedPassages"],
            advice.Select(each => each.Text("kind")).Distinct().Order());
        Assert.Matches(
            "vista_prompt_tokens_total.*cached=\"true\".*part=\"system\"", await gateway.Client.GetStringAsync("/vista/metrics"));

        using var folder = new ScratchFolder();
        await File.WriteAllTextAsync(folder["vista.json"], advice.Single(each => each.Text("kind") == "compress").Text("setting"));
        await using var advised = await TestGateway.StartAsync(new GatewayArguments { IsDemo = true, ConfigPath = folder["vista.json"] });
        var cut = await advised.GetExchangeAsync(await advised.SendAsync(RetrievalTraffic.HelpDesk(0) with { Compress = null }));
        Assert.False(cut.GetProperty("compression").GetProperty("dryRun").GetBoolean());
    }

    [Theory]
    [InlineData("/v1")]
    [InlineData("/vista/demo/v1")]
    public async Task OpenAIClient_GetsTheSameLabelledAnswerPlainAndStreamed(string path)
    {
        var options = new OpenAIClientOptions { Endpoint = new Uri(shared.Gateway.Address, path) };
        var client = new ChatClient("any", new ApiKeyCredential("any"), options);

        var plain = await client.CompleteChatAsync("Why is the sky blue?");
        var streamed = await client.CompleteChatStreamingAsync("Why is the sky blue?").SelectMany(next => next.ContentUpdate).ToListAsync();

        Assert.Matches("not an LLM.*Why is the sky blue", plain.Value.Content[0].Text);
        Assert.Equal(plain.Value.Content[0].Text, string.Concat(streamed.Select(part => part.Text)));
        Assert.Equal(path == "/v1", plain.GetRawResponse().Headers.TryGetValue("x-vista-id", out _));
    }

    [Fact]
    public async Task ConfiguredProvider_IsNeverCalled()
    {
        await using var provider = await FakeServer.StartAsync();
        await using var gateway = await TestGateway.StartAsync(
            new GatewayArguments { IsDemo = true },
            ("Vista:Upstream", provider.Address),
            ("ReverseProxy:Routes:real:ClusterId", "real"),
            ("ReverseProxy:Routes:real:Match:Path", "/v1/{**rest}"),
            ("ReverseProxy:Clusters:real:Destinations:one:Address", provider.Address));

        await gateway.ChatAsync("Hello.");

        Assert.Empty(provider.Requests);
    }

    [Theory]
    [InlineData("""{"messages":[]}""", "messages")]
    [InlineData("""{"messages":[{"content":7}]}""", "content")]
    [InlineData("{", "not valid JSON")]
    public Task BadRequest_Gets400(string body, string cause) =>
        shared.Gateway.Client.PostAsync("/v1/chat/completions", Http.Json(body)).AssertErrorAsync(HttpStatusCode.BadRequest, cause);
}
