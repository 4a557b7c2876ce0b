using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Vista.Yarp.Memory;

namespace Vista.Yarp.Tests.Calls;

public sealed class LoadTests
{
    [Fact]
    public async Task SpentBudget_SkipsACall_ButOneToBeStrippedWaitsItsTurn()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Limits:MemoryBudgetBytes=1");
        using var other = new MemoryLease(proxy.Services.GetRequiredService<MemoryBudget>());
        other.TryGrow(1000);

        var waiting = proxy.ChatAsync(Samples.Question, "x-vista-strip: aggressive");
        var skipped = await proxy.ChatAsync();
        Assert.Equal(("busy", Samples.Chat(Samples.Question)), (skipped.Header("x-vista-skipped"), proxy.Provider.Request.Text));

        other.Dispose();
        Assert.Matches("^[1-9]$", (await waiting).Header("x-vista-tokens-saved"));
    }

    [Fact]
    public async Task OpenStream_NoLongerHoldsTheBody()
    {
        await using var proxy = await TestProxy.StartAsync();
        proxy.Provider.Answer = async context =>
        {
            await context.Response.Body.FlushAsync();
            await Task.Delay(Timeout.Infinite, context.RequestAborted);
        };
        var body = Samples.Chat("Describe it.", stream: true).Insert(1, $"\"image\":\"{new string('A', 3_000_000)}\",");

        using var response = await proxy.Client.SendAsync(
            proxy.Post(Samples.ChatPath, new StringContent(body)), HttpCompletionOption.ResponseHeadersRead, Cancel);

        Assert.InRange(proxy.Services.GetRequiredService<MemoryBudget>().Used, 1, 1000);
    }

    [Fact]
    public async Task ConcurrentCallsWithEarlyAnswersAndAborts_AreNeverCrossed_AndReturnAllMemory()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Limits:MemoryBudgetBytes=3000000", "Vista:Gap=always");
        proxy.Provider.Answer = context =>
            context.Response.Body.WriteAsync(context.Features.GetRequiredFeature<FakeProvider.Received>().Body).AsTask();
        await using var rude = await FakeProvider.StartAsync();
        rude.Intercept = context =>
            context.Request.Query.ContainsKey("abort") ? Task.Run(context.Abort) : context.Response.WriteAsync("Early");
        await using var neighbour = await TestProxy.StartAsync($"{TestProxy.Destination}={rude.Address}");

        await Parallel.ForAsync(0, 120, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (index, _) =>
        {
            var body = Samples.Chat($"Call {index}", stream: index % 2 == 0)
                .Insert(1, $"\"pad\":\"{new string((char)('A' + (index % 26)), index * 5000)}\",");
            var disturbance = Record.ExceptionAsync(() => neighbour.PostAsync(Samples.ChatPath + (index % 2 == 0 ? "?abort" : ""), body));
            var echo = await proxy.PostAsync(Samples.ChatPath, body, index % 3 == 0 ? ["Transfer-Encoding: chunked"] : []);
            Assert.Equal(body, await echo.TextAsync());
            await disturbance;
        });

        await Until(() => new[] { proxy, neighbour }.All(host => host.Services.GetRequiredService<MemoryBudget>().Used == 0));
    }
}
