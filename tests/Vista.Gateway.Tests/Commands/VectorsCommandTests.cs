using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace Vista.Gateway.Tests.Commands;

public sealed class VectorsCommandTests : IDisposable
{
    private const string Vectors = "east 3 0\nnorth 0 4\n";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task ImportWithoutWeighting_GivesThePapersScores()
    {
        await ImportAsync(_folder["map.vista"]);

        var answer = (await Tool.RunAsync("score", "--text", "East north", "--vectors", _folder["map.vista"], "--format", "json")).Json;

        var east = answer.GetProperty("tokens")[0];
        Assert.Equal((1 - 0.8) / 2, east.GetProperty("angular").GetDouble(), tolerance: 1e-6);
        Assert.Equal((5 - 4) / 5.0, east.GetProperty("magnitude").GetDouble(), tolerance: 1e-6);
        Assert.Equal(3, east.GetProperty("dimensional").GetDouble());
        Assert.Contains("fitted on other vectors", answer.GetProperty("warnings")[0].GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Import_DrawsProgressOnlyOnAScreen()
    {
        await File.WriteAllTextAsync(_folder["map.txt"], Vectors, TestContext.Current.CancellationToken);
        string[] args = ["vectors", "import", _folder["map.txt"], "--output", _folder["map.vista"]];

        Assert.Contains("█ 100%", (await new Tool { IsOnScreen = true }.InvokeAsync(args)).Succeeded().Error, StringComparison.Ordinal);
        Assert.Empty((await Tool.RunAsync(args)).Succeeded().Error);
    }

    [Fact]
    public async Task OutputThatIsTheInput_IsRefused()
    {
        await File.WriteAllTextAsync(_folder["map.txt"], Vectors, TestContext.Current.CancellationToken);

        (await Tool.RunAsync("vectors", "import", _folder["map.txt"], "--output", _folder["./map.txt"]))
            .AssertRefused("overwrite the input");
    }

    [Fact]
    public async Task Info_DescribesATableAndRefusesADamagedOne()
    {
        await ImportAsync(_folder["map.vista"]);
        var bytes = await File.ReadAllBytesAsync(_folder["map.vista"], TestContext.Current.CancellationToken);
        bytes[70] ^= 1;
        await File.WriteAllBytesAsync(_folder["damaged.vista"], bytes, TestContext.Current.CancellationToken);

        Assert.Matches("Words +2\nDimensions +2\nWeighting +none\n", (await Tool.RunAsync("vectors", "info", _folder["map.vista"])).Output);
        Assert.Matches("File +built in\n", (await Tool.RunAsync("vectors", "info")).Output);
        (await Tool.RunAsync("vectors", "info", _folder["damaged.vista"])).AssertRefused("damaged.vista is damaged");
    }

    [Fact]
    public async Task PulledTable_IsFoundByNameAndNotDownloadedAgain()
    {
        await using var mirror = await StartMirrorAsync();
        var tool = WithCache(mirror);
        (await tool.InvokeAsync("score", "--text", "east", "--vectors", "glove-50d"))
            .AssertRefused("run 'vista vectors pull glove-50d' first");

        await ImportAsync(_folder["glove-50d.vista"]);

        (await tool.InvokeAsync("vectors", "pull", "glove-50d", "--weighting", "none")).Succeeded();
        (await tool.InvokeAsync("score", "--text", "east", "--vectors", "glove-50d")).Succeeded();
    }

    [Fact]
    public async Task MirrorWithOtherContent_IsRefusedAndNothingIsCached()
    {
        await using var mirror = await StartMirrorAsync();

        (await WithCache(mirror).InvokeAsync("vectors", "pull", "glove-50d")).AssertRefused("glove.6B.zip has the SHA-256 checksum");

        Assert.Empty(Directory.GetFiles(_folder.Root));
    }

    // What it serves is not GloVe, so every download from it fails the checksum.
    private static async Task<WebApplication> StartMirrorAsync()
    {
        var builder = WebApplication.CreateSlimBuilder(["--hostBuilder:reloadConfigOnChange=false"]);
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var mirror = builder.Build();
        mirror.MapGet("/glove.6B.zip", () => Vectors);
        await mirror.StartAsync(TestContext.Current.CancellationToken);
        return mirror;
    }

    private static async Task ImportAsync(string output) =>
        (await Tool.PipeAsync(Vectors, "vectors", "import", "-", "--weighting", "none", "--output", output)).Succeeded();

    private Tool WithCache(WebApplication mirror) =>
        new() { Variables = { ["VISTA_CACHE"] = _folder.Root, ["VISTA_MIRROR"] = mirror.Urls.Single() } };
}
