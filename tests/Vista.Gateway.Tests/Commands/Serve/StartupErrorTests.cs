using System.Text;

namespace Vista.Gateway.Tests.Commands.Serve;

public sealed class StartupErrorTests
{
    private const string RouteTo = """{"ReverseProxy":{"Routes":{"a":{"ClusterId":"b"}},"Clusters":{"b":{"Destinations":{"c":""";

    [Theory]
    [InlineData("--upstream|localhost:11434", "http or https URL")]
    [InlineData("--upstream|http://127.0.0.1:1/v1?key=hunter2", "no query")]
    [InlineData("--upstream|", "--upstream is empty")]
    [InlineData("--upstream|http://127.0.0.1:1|--demo", "--demo")]
    [InlineData("--proxy|me:hunter2@127.0.0.1:1", "system, none, or an http")]
    [InlineData("--proxy|ftp://me:hunter2@127.0.0.1:1", "system, none, or an http")]
    [InlineData("--proxy|http://me:hunter2@127.0.0.1:1/proxy.pac", "no path")]
    [InlineData("--proxy|", "--proxy is empty")]
    [InlineData("--store|", "--store is empty")]
    [InlineData("--store|.", "is a folder")]
    [InlineData("--urls|5150", "Cannot listen on 5150")]
    [InlineData("--urls|http://locahost:5150", "Cannot listen on http://locahost:5150")]
    [InlineData("--urls|http://127.0.0.1:99999", "99999")]
    [InlineData("--urls|http://127.0.0.1:port", "Cannot listen")]
    [InlineData("--strip|hard", "safe, balanced, aggressive")]
    [InlineData("--config|no-such.json", "no-such.json: there is no such file")]
    [InlineData("--gam|no-such.json", "no-such.json")]
    public async Task BadArgument_EndsWithOneLine(string arguments, string cause)
    {
        var result = await ServeAsync(arguments.Split('|'));

        result.AssertRefused(cause);
        Assert.DoesNotContain("hunter2", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{\n\"Vista\": hunter2}", "line 2")]
    [InlineData("[]", "cannot be used")]
    [InlineData("""{"Vista":{"Stirp":"safe"}}""", "no setting Vista:Stirp")]
    [InlineData("""{"Vista":{"Store":{"MaxAeg":"01:00:00"}}}""", "no setting Vista:Store:MaxAeg")]
    [InlineData("""{"Vista":{"Routes":{"openai":{"AdminToken":"hunter2"}}}}""", "no setting Vista:Routes:openai:AdminToken")]
    [InlineData("""{"Vista":{"Routes":{"opnai":{"Strip":"safe"}}}}""", "Vista:Routes:opnai")]
    [InlineData("""{"Vista":{"Strip":"hard"}}""", "off, safe, balanced, aggressive")]
    [InlineData("""{"Vista":{"TopWords":0}}""", "TopWords")]
    [InlineData("""{"Vista":{"Limits":{"MaxJsonDepth":1}}}""", "MaxJsonDepth")]
    [InlineData("""{"Vista":{"Store":false}}""", "Vista:Store is a section")]
    [InlineData("""{"Vista":{"Store":{"MaxAge":30}}}""", "00:10:00")]
    [InlineData("""{"Vista":{"Store":{"MaxCount":-1}}}""", "Store:MaxCount")]
    [InlineData("""{"Vista":{"Store":{"Redis":"http://:hunter2@127.0.0.1"}}}""", "Store:Redis")]
    [InlineData("""{"Vista":{"Store":{"Redis":"127.0.0.1:1","Sqlite":"vista.db"}}}""", "choose one store")]
    [InlineData("""{"Vista":{"Store":{"Sqlite":"vista.db","MaxCount":null}}}""", "MaxCount is null")]
    [InlineData("""{"Vista":{"AdminToken":"hunter2 "}}""", "AdminToken")]
    [InlineData("""{"Logging":{"LogLevel":{"Default":"Loud"}}}""", "Logging:LogLevel:Default")]
    [InlineData("""{"OTEL_EXPORTER_OTLP_ENDPOINT":"collector"}""", "OTEL_EXPORTER_OTLP_ENDPOINT")]
    [InlineData("""{"ReverseProxy":{"Routes":{"a":{"ClusterId":"b"}}}}""", "Routes:a:ClusterId")]
    [InlineData(RouteTo + """{"Address":"hunter2"}}}}}}""", "c:Address")]
    [InlineData(RouteTo + """{"Address":"http://127.0.0.1:1"}}}}}}""", "'a'")]
    public async Task BadConfigFile_EndsWithOneLine(string content, string cause)
    {
        using var folder = new ScratchFolder();
        await File.WriteAllTextAsync(folder["vista.json"], content);

        var result = await ServeAsync("--urls", "http://127.0.0.1:0", "--config", folder["vista.json"]);

        result.AssertRefused(cause);
        Assert.DoesNotContain("hunter2", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("latin1", "line 2 seems to be in Windows-1252 or another code page. Save the file as UTF-8.")]
    [InlineData("utf-16", "no setting Vista:Café")]
    public async Task ConfigFileInAnotherEncoding_IsReadOrRefusedByName(string encoding, string cause)
    {
        using var folder = new ScratchFolder();
        await File.WriteAllBytesAsync(folder["vista.json"], Encoding.GetEncoding(encoding).GetBytes("{\n\"Vista\":{\"Café\":1}}"));

        (await ServeAsync("--config", folder["vista.json"])).AssertRefused(cause);
    }

    [Fact]
    public async Task UpstreamThatIsTheGateway_IsRefused()
    {
        var address = $"http://127.0.0.1:{Loopback.FreePort()}";

        (await ServeAsync("--urls", address, "--upstream", address)).AssertRefused("gateway's own");
    }

    private static Task<ToolResult> ServeAsync(params string[] args) => Tool.RunAsync(["serve", .. args]).WaitAsync(Loopback.Patience);
}
