using Microsoft.AspNetCore.Http;

namespace Vista.Gateway.Tests.Commands.Serve;

public sealed class ServeProcessTests
{
    [Fact]
    public async Task Demo_PrintsALinkThatOpensTheSamplesAndIgnoresStraySettings()
    {
        using var folder = new ScratchFolder();
        await File.WriteAllTextAsync(folder["appsettings.json"], "not even JSON");
        using var serve = ChildProcess.Serve(["--demo"], folder.Root, ("VISTA", "a variable of some other program"));
        using var client = await serve.ConnectAsync();
        await serve.WaitForAsync("Open the inspector");
        client.DefaultRequestHeaders.Authorization = new("Bearer", await serve.WaitForAsync(@"/vista/#token=(\w+)"));

        Assert.Contains("Dolomites", await client.GetStringAsync("/vista/api/exchanges"), StringComparison.Ordinal);
        Assert.Matches($"OPENAI_BASE_URL(=| = '){client.BaseAddress}v1", serve.Output);
        Assert.Contains("not an LLM", serve.Output, StringComparison.Ordinal);

        var before = serve.Output;
        (await client.PostAsync("/v1/chat/completions", Http.Chat("Say nothing of this call."))).EnsureSuccessStatusCode();
        serve.Signal("TERM");
        Assert.Equal(0, await serve.ExitAsync());
        Assert.DoesNotMatch("info:|warn:|fail:", serve.Output[before.Length..]);
    }

    [Fact]
    public async Task FirstStart_WritesNoFileAndNoWarning()
    {
        using var home = new ScratchFolder();
        using var serve = ChildProcess.Serve(["--demo"], home.Root, ("HOME", home.Root), ("LOCALAPPDATA", home.Root));

        await serve.WaitForAsync("Open the inspector");

        Assert.Empty(Directory.GetFiles(home.Root, "*", SearchOption.AllDirectories));
        Assert.DoesNotContain("warn:", serve.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task BusyPort_EndsWithOneLineThatNamesItAndNoLog()
    {
        using var folder = new ScratchFolder();
        await File.WriteAllTextAsync(folder["vista.json"], "{}");
        await using var other = await FakeServer.StartAsync();

        using var serve = ChildProcess.Serve(["--config", "vista.json", "--urls", other.Address], folder.Root);

        Assert.Equal(2, await serve.ExitAsync());
        Assert.Matches($"^vista: .*{other.Address}.*in use.*$", serve.Output.Trim());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task Signal_LetsARunningStreamFinishUnlessItIsRepeated(int signals)
    {
        var finish = new TaskCompletionSource();
        await using var provider = await FakeServer.StartAsync(async context =>
        {
            await context.Response.WriteAsync("data: first\n\n");
            await finish.Task.WaitAsync(context.RequestAborted);
            await context.Response.WriteAsync("data: last\n\n");
        });
        using var serve = ChildProcess.Serve(["--upstream", provider.Address]);
        using var client = await serve.ConnectAsync();
        using var request = new HttpRequestMessage(HttpMethod.Post, "/v1/chat/completions") { Content = Http.Chat("Go on.", stream: true) };
        using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);

        serve.Signal("TERM");
        await serve.WaitForAsync("Waiting for running calls");
        await Loopback.UntilAsync(
            "the port to close", async () => await Record.ExceptionAsync(() => client.GetAsync("/vista/health")) is HttpRequestException);
        if (signals == 1)
        {
            finish.SetResult();
            Assert.Equal("data: first\n\ndata: last\n\n", await response.Content.ReadAsStringAsync());
        }
        else
        {
            serve.Signal("TERM");
            await Assert.ThrowsAsync<HttpRequestException>(() => response.Content.ReadAsStringAsync());
        }

        Assert.Equal(0, await serve.ExitAsync());
    }
}
