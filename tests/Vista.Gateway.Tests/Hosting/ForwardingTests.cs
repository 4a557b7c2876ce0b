using System.Net;
using Microsoft.AspNetCore.Connections.Features;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Vista.Gateway.Hosting;
using Yarp.ReverseProxy.Transforms;
using Yarp.ReverseProxy.Transforms.Builder;

namespace Vista.Gateway.Tests.Hosting;

public sealed class ForwardingTests
{
    [Fact]
    public async Task RoutesOwnTimeout_Gives504()
    {
        await using var provider = await FakeServer.StartAsync(context => Task.Delay(Timeout.Infinite, context.RequestAborted));
        await using var gateway = await TestGateway.StartAsync(
            new GatewayArguments(),
            ("ReverseProxy:Routes:all:ClusterId", "slow"),
            ("ReverseProxy:Routes:all:Match:Path", "{**rest}"),
            ("ReverseProxy:Routes:all:Timeout", "00:00:00.2"),
            ("ReverseProxy:Clusters:slow:Destinations:only:Address", provider.Address));

        await gateway.Client.GetAsync("/v1/models").AssertErrorAsync(HttpStatusCode.GatewayTimeout, "in time");
    }

    [Fact]
    public async Task QueryAndTokenBeyondKestrelsOwnLimits_ReachTheProvider()
    {
        var (target, token) = ($"/v1/files?after={new string('a', 20_000)}", new string('b', 60_000));
        await using var provider = await FakeServer.StartAsync();
        await using var gateway = await TestGateway.StartAsync(new GatewayArguments(), ("Vista:Upstream", provider.Address));
        gateway.Client.DefaultRequestHeaders.Authorization = new("Bearer", token);

        await gateway.Client.GetStringAsync(target);

        var received = provider.Requests.Single();
        Assert.Equal((target, $"Bearer {token}"), (received.Target, received.Headers["Authorization"]));
    }

    [Fact]
    public async Task CallerLeavesBetweenTwoReads_TheProvidersConnectionIsClosedAndNotDrained()
    {
        var (finish, closed) = (new TaskCompletionSource(), new TaskCompletionSource());
        await using var provider = await FakeServer.StartAsync(async context =>
        {
            context.Features.GetRequiredFeature<IConnectionLifetimeFeature>().ConnectionClosed.Register(closed.SetResult);
            await context.Response.Body.FlushAsync();
            await finish.Task;
        });
        await using var gateway = await TestGateway.StartAsync(
            new GatewayArguments { ConfigureServices = services => services.AddSingleton<ITransformProvider, LeaveOnceAnswered>() },
            ("Vista:Upstream", provider.Address));

        await Assert.ThrowsAsync<HttpRequestException>(() => gateway.Client.PostAsync("/v1/chat/completions", Http.Chat("Go on.")));
        await Loopback.UntilAsync("the exchange's end", async () => (await gateway.ListAsync()).Length == 1);
        finish.SetResult();

        // A drained connection would go back to the pool, and stay open for a minute.
        await closed.Task.WaitAsync(TimeSpan.FromSeconds(45), TestContext.Current.CancellationToken);
        Assert.Equal("canceled", (await gateway.ListAsync()).Single().Text("error"));
    }

    private sealed class LeaveOnceAnswered : ITransformProvider
    {
        public void Apply(TransformBuilderContext context) => context.AddResponseTransform(async response =>
        {
            response.HttpContext.Abort();
            await Task.Delay(Timeout.Infinite, response.CancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        });

        public void ValidateRoute(TransformRouteValidationContext context)
        {
        }

        public void ValidateCluster(TransformClusterValidationContext context)
        {
        }
    }
}
