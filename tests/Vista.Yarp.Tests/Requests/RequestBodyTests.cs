using System.Text.Json;

namespace Vista.Yarp.Tests.Requests;

public sealed class RequestBodyTests
{
    private const string Strip = "x-vista-strip: aggressive";

    public static TheoryData<string> Encodings => Codings.All;

    public static TheoryData<string, byte[]> Unreadable => new()
    {
        { "malformed", [] },
        { "malformed", Encoding.UTF8.GetBytes(Samples.Chat(Samples.Question)[..^3]) },
        { "malformed", Encoding.UTF8.GetBytes(Samples.Chat(Samples.Question) + "{}") },
        { "malformed", [.. """{"messages":[{"role":"user","content":"the """u8, 0xC3, .. "\"}]}"u8] },
        { "too-deep", Encoding.UTF8.GetBytes($"{{\"messages\":{new string('[', 100_000)}{new string(']', 100_000)}}}") },
        { "too-large", JsonSerializer.SerializeToUtf8Bytes(new { messages = Enumerable.Repeat(new { content = "a" }, 100_001) }) },
        { "no-text", "[1]"u8.ToArray() },
    };

    [Theory]
    [MemberData(nameof(Unreadable), DisableDiscoveryEnumeration = true)]
    public async Task UnreadableBody_GoesOnUntouched_AndTheVerdictComesBack(string reason, byte[] body)
    {
        await using var proxy = await TestProxy.StartAsync();
        proxy.Provider.Answer = context =>
        {
            context.Response.StatusCode = 422;
            return Task.CompletedTask;
        };

        var response = await proxy.PostAsync(Samples.ChatPath, body, Strip);

        Assert.Equal(body, proxy.Provider.Request.Body);
        Assert.Equal((HttpStatusCode.UnprocessableEntity, reason), (response.StatusCode, response.Header("x-vista-skipped")));
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public async Task CompressedBody_KeepsItsBytes_OrIsStrippedAndCompressedAgain(string coding)
    {
        await using var proxy = await TestProxy.StartAsync();
        var body = Codings.Encode(coding, Samples.Chat(Samples.Question));

        var response = await proxy.PostAsync(Samples.ChatPath, body, $"Content-Encoding: {coding}");
        await proxy.PostAsync(Samples.ChatPath, body, $"Content-Encoding: {coding}", Strip, "Transfer-Encoding: chunked");
        await proxy.ChatAsync(Samples.Question, Strip);

        var (kept, stripped, expected) = proxy.Provider.Requests.ToArray() is [var a, var b, var c] ? (a, b, c) : default;
        Assert.Equal(body, kept.Body);
        Assert.Contains("harbour", response.Header("x-vista-relevance"));
        Assert.NotEqual(Samples.Chat(Samples.Question), expected.Text);
        Assert.Equal(expected.Text, Codings.Decode(stripped.Headers["Content-Encoding"].ToLowerInvariant(), stripped.Body));
        Assert.Equal($"{stripped.Body.Length}", stripped.Headers["Content-Length"]);
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public async Task BodyThatDecodesTooFarOrNotAtAll_GoesOnUntouched(string coding)
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Limits:MaxDecodedBytes=50000");
        var (bomb, junk) = (Codings.Encode(coding, Samples.Chat(new string('a', 2_000_000))), Enumerable.Repeat((byte)0xFF, 99).ToArray());

        var large = await proxy.PostAsync(Samples.ChatPath, bomb, $"Content-Encoding: {coding}", Strip);
        var damaged = await proxy.PostAsync(Samples.ChatPath, junk, $"Content-Encoding: {coding}", Strip);
        var twice = await proxy.PostAsync(Samples.ChatPath, bomb, $"Content-Encoding: {coding}, gzip", Strip);

        Assert.Equal([bomb, junk, bomb], proxy.Provider.Requests.Select(request => request.Body));
        Assert.Equal(
            ["too-large", "undecodable", "undecodable"],
            new[] { large, damaged, twice }.Select(response => response.Header("x-vista-skipped")));
    }

    [Fact]
    public async Task Stripping_KeepsEscapesNumbersAndEverythingButTheCallersText()
    {
        const string Template = """
            { "temperature":1.0, "seed":1e2, "future":{"text":"QUESTION"}, "tools":[{"description":"QUESTION"}], "messages":[
              {"role":"assistant","content":[{"type":"thinking","thinking":"QUESTION","signature":"s"},{"type":"text","text":"QUESTION"}]},
              {"content":[{"type":"tool_result","content":"QUESTION"},{"text":"CALLER","type":"text","cache_control":{}}],"role":"user"}]}
            """;
        const string Text = """Ren\u00e9e 🙂 \ud83d\ude42 asked about the old harbour of the town.\n\n"""
            + """Tell her about \u0074he ships that sailed from the port.""";
        await using var proxy = await TestProxy.StartAsync();
        var around = Template.Replace("QUESTION", Samples.Question).Split("CALLER");

        await proxy.PostAsync("/v1/messages", string.Join(Text, around), Strip);

        var forwarded = proxy.Provider.Request.Text;
        Assert.StartsWith(around[0] + """Ren\u00e9e 🙂 \ud83d\ude42 asked""", forwarded);
        Assert.EndsWith("port." + around[1], forwarded);
        Assert.Contains(@"town.\n\nTell", forwarded);
        Assert.True(forwarded.Length < string.Join(Text, around).Length);
    }

    [Theory]
    [InlineData("", "Authorization: AWS4-HMAC-SHA256 Credential=a, SignedHeaders=host, Signature=b")]
    [InlineData("", "Content-Digest: sha-256=:YQ==:")]
    [InlineData("", "Content-MD5: YQ==")]
    [InlineData("", "x-amz-content-sha256: a")]
    [InlineData("?X-Amz-Signature=a", "Accept: */*")]
    public async Task SignedRequest_IsNotStripped(string query, string header)
    {
        await using var proxy = await TestProxy.StartAsync();

        var response = await proxy.PostAsync(Samples.Bedrock.Path + query, Samples.Bedrock.Request, Strip, header);

        Assert.Equal((Samples.Bedrock.Request, "signed"), (proxy.Provider.Request.Text, response.Header("x-vista-skipped")));
    }

    [Theory]
    [InlineData(1000, false)]
    [InlineData(10, true)]
    public async Task Expectation_GoesOnOnlyWithABodyThatWasNotTaken(int maxAnalyzedBytes, bool isForwarded)
    {
        await using var proxy = await TestProxy.StartAsync($"Vista:Limits:MaxAnalyzedBytes={maxAnalyzedBytes}");

        await proxy.ChatAsync(Samples.Question, "Expect: 100-continue");

        Assert.Equal(isForwarded, proxy.Provider.Request.Headers.ContainsKey("Expect"));
    }

    [Fact]
    public async Task DryRun_ForwardsTheOriginalAndReportsTheSavings()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Strip=aggressive", "Vista:Stripping:DryRun=true");

        var response = await proxy.ChatAsync();

        Assert.Equal(Samples.Chat(Samples.Question), proxy.Provider.Request.Text);
        Assert.Matches("^[1-9]$", response.Header("x-vista-tokens-saved"));
    }

    [Fact]
    public async Task Bypass_ForwardsUnread()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Strip=aggressive");

        var response = await proxy.ChatAsync(Samples.Question, "x-vista-bypass: TRUE");

        Assert.Equal(Samples.Chat(Samples.Question), proxy.Provider.Request.Text);
        Assert.Equal(("bypass", null), (response.Header("x-vista-skipped"), response.Header("x-vista-id")));
    }
}
