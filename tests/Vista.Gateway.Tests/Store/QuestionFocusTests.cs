using System.Net.Http.Json;

namespace Vista.Gateway.Tests.Store;

public sealed class QuestionFocusTests
{
    private const string Question = "When does the ferry leave?";
    private const string Context = "<doc source=\"kb/port.md\">The ferry leaves the harbour at noon, and it is back by dusk.</doc>";

    [Fact]
    public async Task QuestionAfterPassages_IsThePreview_AndMarkupIsDark()
    {
        await using var gateway = await TestGateway.StartAsync();

        var exchange = await gateway.GetExchangeAsync(await gateway.ChatAsync($"{Context}\n\n{Question}"));

        var tokens = exchange.Items("messages").Single().Items("tokens").ToArray();
        var top = exchange.Items("topWords")[0];
        Assert.Equal([Question, Question], [exchange.Text("preview"), (await gateway.ListAsync())[0].Text("preview")]);
        Assert.Equal(1, tokens[top.GetProperty("index").GetInt32()].GetProperty("relevance").GetDouble());
        Assert.Equal(("doc", 0), (tokens[0].Text("text"), tokens[0].GetProperty("relevance").GetDouble()));
    }

    [Fact]
    public async Task ContextAppendedAsAMessage_NamesTheQuestionsMessage()
    {
        await using var gateway = await TestGateway.StartAsync();

        using var response = await SendAsync(gateway, Question, Context);

        var exchange = await gateway.GetExchangeAsync(response.Headers.GetValues("x-vista-id").Single());
        Assert.StartsWith("\"ferry\";r=1.0;i=3;m=0", response.Headers.GetValues("x-vista-relevance").Single(), StringComparison.Ordinal);
        Assert.Equal((Question, 0), (exchange.Text("preview"), exchange.GetProperty("topWordsMessage").GetInt32()));
        Assert.False(response.Headers.Contains("x-vista-warning"));
    }

    [Fact]
    public async Task TextThatTheVectorsBarelyKnow_IsMarkedInTheHeaderAndTheList()
    {
        await using var gateway = await TestGateway.StartAsync();

        using var response = await SendAsync(gateway, "请总结这篇关于港口的文章");

        await gateway.GetExchangeAsync(response.Headers.GetValues("x-vista-id").Single());
        Assert.Equal(["barely-known"], response.Headers.GetValues("x-vista-warning"));
        Assert.True((await gateway.ListAsync())[0].GetProperty("barelyKnown").GetBoolean());
    }

    private static Task<HttpResponseMessage> SendAsync(TestGateway gateway, params string[] texts) => gateway.Client.PostAsJsonAsync(
        "/v1/chat/completions", new { model = "any", messages = texts.Select(content => new { role = "user", content }) });
}
