namespace Vista.Yarp.Tests.Formats;

public sealed class EveryFormatTests
{
    public static TheoryData<string> Names => Samples.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public async Task PlainStreamedAndToolCalls_AreRelayedUnchangedAndRead(string name)
    {
        var sample = Samples.ByName[name];
        await using var proxy = await TestProxy.StartAsync("Vista:Gap=always");

        var (plain, plainReport) = await CallAsync(proxy, sample.Path, sample.PlainRequest, Encoding.UTF8.GetBytes(sample.Plain));
        var (stream, streamReport) = await CallAsync(proxy, sample.StreamPath, sample.StreamRequest, sample.Stream);
        var (tool, toolReport) = await CallAsync(proxy, sample.Path, sample.PlainRequest, Encoding.UTF8.GetBytes(sample.ToolCall));

        Assert.All([plainReport, streamReport], report =>
        {
            Assert.Equal((AnswerKind.Text, Samples.Reply), (report.Answer!.Kind, report.Answer.Text));
            Assert.Equal((11, 7), (report.Answer.InputTokens, report.Answer.OutputTokens));
            Assert.Equal(name.StartsWith("Ollama", StringComparison.Ordinal) ? null : 4, report.Answer.CacheReadTokens);
            Assert.Equal(name is nameof(Samples.Bedrock) or nameof(Samples.Cohere) ? null : "m2", report.Answer.Model);
            Assert.Single(report.Answer.FinishReasons);
            Assert.NotNull(report.Gap);
        });
        Assert.Equal((false, true), (plainReport.Request.IsStreaming, streamReport.Request.IsStreaming));
        Assert.Equal((false, true), (plainReport.Answer!.TimeToFirstChunk.HasValue, streamReport.Answer!.TimeToFirstChunk.HasValue));
        Assert.Equal((true, false), (plain.Header("x-vista-verdict") is not null, stream.Header("x-vista-verdict") is not null));
        Assert.Equal((null, "no"), (plain.Header("x-accel-buffering"), stream.Header("x-accel-buffering")));
        Assert.Equal(AnswerKind.ToolCall, toolReport.Answer!.Kind);
        Assert.Equal(("skipped", "tool-call"), (tool.Header("x-vista-verdict"), tool.Header("x-vista-skipped")));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Stripping_ChangesOnlyTheCallersText(string name)
    {
        var sample = Samples.ByName[name];
        await using var proxy = await TestProxy.StartAsync();

        var response = await proxy.PostAsync(sample.Path, sample.PlainRequest, "x-vista-strip: aggressive");

        var report = await proxy.NextReportAsync();
        var expected = report.Messages.Aggregate(
            sample.PlainRequest, (body, message) => body.Replace(message.Text, Samples.Without(message.Text, message.Removed)));
        var isRaw = name == nameof(Samples.OpenAICompletions);
        Assert.Equal(expected, proxy.Provider.Request.Text);
        Assert.Equal(isRaw, expected == sample.PlainRequest);
        Assert.Equal(isRaw, response.Header("x-vista-tokens-saved") == "0");
        Assert.Equal($"{report.TokensSaved}", response.Header("x-vista-tokens-saved"));
        Assert.Equal($"{proxy.Provider.Request.Body.Length}", proxy.Provider.Request.Headers["Content-Length"]);
    }

    private static async Task<(HttpResponseMessage, ExchangeReport)> CallAsync(
        TestProxy proxy, string target, string request, byte[] answer)
    {
        proxy.Provider.Requests.Clear();
        proxy.Provider.AnswerWith(answer);
        var response = await proxy.PostAsync(target, request);
        var report = await proxy.NextReportAsync();

        Assert.Equal((target, request), (proxy.Provider.Request.Target, proxy.Provider.Request.Text));
        Assert.Equal(answer, await response.BytesAsync());
        Assert.Equal((report.Id, "m1"), (response.Header("x-vista-id"), report.Request.Model));
        Assert.Equal((MessageRole.User, Samples.Question), (report.Messages[^1].Role, report.Messages[^1].Text));
        Assert.All(report.Messages.SkipLast(1), m => Assert.Equal((MessageRole.System, Samples.Instructions), (m.Role, m.Text)));
        Assert.Contains("\"harbour\";r=", response.Header("x-vista-relevance"));
        return (response, report);
    }
}
