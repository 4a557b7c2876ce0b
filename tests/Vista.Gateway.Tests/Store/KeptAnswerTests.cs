using Microsoft.AspNetCore.Http;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Tests.Store;

public sealed class KeptAnswerTests
{
    private const string Word = """data: {"choices":[{"index":0,"delta":{"content":"walrus "}}]}""" + "\n\n";
    private const string End = """data: {"choices":[{"index":0,"delta":{},"finish_reason":"stop"}],"usage":{"completion_tokens":9}}""";

    [Theory]
    [InlineData("Store:KeepAnswers", "true", true)]
    [InlineData("Store:KeepAnswers", "false", false)]
    [InlineData("Limits:MaxAnswerBytes", "1000", false)]
    [InlineData("Limits:MemoryBudgetBytes", "20000", false)]
    public async Task UncheckedAnswer_IsKeptWhenAskedForAndWithinTheLimits(string setting, string value, bool isKept)
    {
        const int Words = 2000;
        await using var provider = await FakeServer.StartAsync(context =>
            context.Response.WriteAsync($"{string.Concat(Enumerable.Repeat(Word, Words))}{End}\n\n"));
        await using var gateway = await StartAsync(provider, ($"Vista:{setting}", value));

        var exchange = await gateway.GetExchangeAsync(await gateway.ChatAsync("Name an animal.", stream: true));

        Assert.Equal(isKept ? string.Concat(Enumerable.Repeat("walrus ", Words)) : null, exchange.Text("answer"));
        Assert.Equal(9, exchange.GetProperty("outputTokens").GetInt32());
        Assert.Empty(exchange.Items("skipped"));
    }

    [Fact]
    public async Task PlainAnswer_IsNotHeldBackForTheStore()
    {
        var finish = new TaskCompletionSource();
        await using var provider = await FakeServer.StartAsync(async context =>
        {
            await context.Response.WriteAsync("""{"choices":[{"message":{"content":"A wal""");
            await finish.Task.WaitAsync(context.RequestAborted);
            await context.Response.WriteAsync("""rus."},"finish_reason":"stop"}]}""");
        });
        await using var gateway = await StartAsync(provider);
        using var request = new HttpRequestMessage(HttpMethod.Post, "/v1/chat/completions") { Content = Http.Chat("Name an animal.") };

        using var response = await gateway.Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        var body = await response.Content.ReadAsStreamAsync();
        await body.ReadExactlyAsync(new byte[10]);
        finish.SetResult();
        await body.CopyToAsync(Stream.Null);

        Assert.Equal("A walrus.", (await gateway.GetExchangeAsync(response.Headers.GetValues("x-vista-id").Single())).Text("answer"));
    }

    private static Task<TestGateway> StartAsync(FakeServer provider, params (string Key, string Value)[] settings) =>
        TestGateway.StartAsync(
            new GatewayArguments(), [("Vista:Upstream", provider.Address), ("Vista:Store:KeepAnswers", "true"), .. settings]);
}
