using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Vista.Gateway.Hosting;

namespace Vista.Gateway.Tests.Store;

public sealed class RedisFaultTests : IDisposable
{
    private readonly RedisServer _redis = new();
    private readonly ScratchFolder _folder = new();

    public void Dispose()
    {
        _redis.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task Cluster_IsDegradedWithADatabaseNumberAndWorksWithout()
    {
        await _redis.StartAsync(
            "--cluster-enabled", "yes", "--cluster-port", $"{Loopback.FreePort()}", "--cluster-announce-ip", "127.0.0.1",
            "--dir", _folder.Root);
        await using (var connection = await _redis.ConnectAsync(database: 0))
        {
            await connection.GetServers()[0].ExecuteAsync("CLUSTER", "ADDSLOTSRANGE", 0, 16383);
        }

        await using var numbered = await StartGatewayAsync(_redis.Url);
        await using var plain = await StartGatewayAsync(_redis.Url[..^2]);

        await AssertDegradedAsync(numbered, "cluster, which has only database 0");
        await numbered.Admin.GetAsync("/vista/api/exchanges").AssertErrorAsync(HttpStatusCode.ServiceUnavailable, "only database 0");
        await UntilHealthyAsync(plain.Client);
        var id = await plain.ChatAsync("Is this kept?");
        await Loopback.UntilAsync("the record", async () => (await plain.ListAsync()).Any(item => item.Text("id") == id));
    }

    [Theory]
    [InlineData("redis://:hunter2@{0}", "", "refused the user name or password")]
    [InlineData("redis://{0}", "", "refused the user name or password")]
    [InlineData("redis://:p%40ss@{0}/99", "", "no database with the number")]
    [InlineData("redis://me:hunter2@{0}", "--user me on >hunter2 ~* &* +@all -@scripting", "allowed to run scripts")]
    [InlineData("redis://me:hunter2@{0}", "--user me on >hunter2 ~* &* +@all -@write", "allowed to run scripts")]
    [InlineData("redis://:p%40ss@{0}", "--replicaof 127.0.0.1 {1}", "read-only replica")]
    [InlineData("redis://127.0.0.1:{1}", "", "cannot be reached")]
    public async Task Fault_IsNamedBeforeAnyCall(string url, string options, string cause)
    {
        object[] places = [$"127.0.0.1:{_redis.Port}", Loopback.FreePort()];
        await _redis.StartAsync(string.Format(null, options, places).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        await using var gateway = await StartGatewayAsync(string.Format(null, url, places));

        await AssertDegradedAsync(gateway, cause);
    }

    [Fact]
    public async Task MemoryRunsOut_IsDegradedUntilThereIsRoomAgainWithNoFurtherCall()
    {
        await _redis.StartAsync();
        await using var connection = await _redis.ConnectAsync();
        await using var gateway = await StartGatewayAsync(_redis.Url);
        await UntilHealthyAsync(gateway.Client);

        await connection.GetServers()[0].ConfigSetAsync("maxmemory", "1");
        await gateway.ChatAsync("Is there room?");
        await AssertDegradedAsync(gateway, "out of memory");

        await connection.GetServers()[0].ConfigSetAsync("maxmemory", "0");
        await UntilHealthyAsync(gateway.Client);
    }

    [Fact]
    public async Task PrivateAuthority_IsNamedAsTheCauseUntilItIsTrusted()
    {
        using var authority = new PrivateAuthority();
        var url = await StartWithTlsAsync(authority);
        await using var doubting = await StartGatewayAsync(url);
        using var trusting = ChildProcess.Serve(["--demo"], null, ("Vista__Store__Redis", url), authority.Trust());
        using var client = await trusting.ConnectAsync();

        await AssertDegradedAsync(doubting, "certificate is not trusted");
        await UntilHealthyAsync(client);
    }

    [Theory]
    [InlineData("other.invalid", false, "for another host name")]
    [InlineData("127.0.0.1", true, "has expired")]
    public async Task WrongCertificate_IsNamed(string host, bool isExpired, string cause)
    {
        using var authority = new PrivateAuthority(host, isExpired);
        var url = await StartWithTlsAsync(authority);
        using var serve = ChildProcess.Serve(["--demo"], null, ("Vista__Store__Redis", url), authority.Trust());
        using var client = await serve.ConnectAsync();

        await serve.WaitForAsync(cause);
        Assert.Equal("""{"status":"degraded"}""", await client.GetStringAsync("/vista/health"));
    }

    private static Task<TestGateway> StartGatewayAsync(string url) => TestGateway.StartAsync(
        new GatewayArguments
        {
            IsDemo = true,
            ConfigureServices = services => services.AddLogging(logging => logging.ClearProviders().AddFakeLogging()),
        },
        ("Vista:Store:Redis", url));

    private static async Task AssertDegradedAsync(TestGateway gateway, string cause)
    {
        string Log() => string.Join('\n', gateway.Host.Services.GetFakeLogCollector().GetSnapshot().Select(record => record.Message));
        await Loopback.UntilAsync(cause, () => Log().Contains(cause, StringComparison.Ordinal));

        Assert.Equal("""{"status":"degraded"}""", await gateway.Client.GetStringAsync("/vista/health"));
        Assert.Equal(cause.Contains("password", StringComparison.Ordinal), Log().Contains("password", StringComparison.Ordinal));
        Assert.DoesNotMatch("hunter2|p@ss|p%40ss", Log());
    }

    private static Task UntilHealthyAsync(HttpClient client) =>
        Loopback.UntilAsync("health", async () => await client.GetStringAsync("/vista/health") == """{"status":"healthy"}""");

    private async Task<string> StartWithTlsAsync(PrivateAuthority authority)
    {
        await _redis.StartAsync(
            "--port", "0", "--tls-port", $"{_redis.Port}", "--tls-auth-clients", "no",
            "--tls-cert-file", authority.CertificateFile, "--tls-key-file", authority.KeyFile);
        return _redis.Url.Replace("redis:", "rediss:", StringComparison.Ordinal);
    }
}
