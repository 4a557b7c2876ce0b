using System.Text.Json;

namespace Vista.Yarp.Tests.Answers;

public sealed class HeldAnswerTests
{
    private const string Request = "Summarize this article:\n\nThe city council approved a new bridge over the river on Monday. "
        + "The bridge will cost 40 million dollars and open in 2028. Engineers warned that flooding could delay the foundations. "
        + "Local fishermen protested against the closure of the harbour, and the mayor promised compensation for their boats.";

    private static readonly string Answer = Samples.ChatAnswer("The council rejected a tunnel in Paris that would cost 75 billion euros.");

    public static TheoryData<string> Encodings => Codings.All;

    [Theory]
    [InlineData("words", true)]
    [InlineData("positions", false)]
    [InlineData("off", false)]
    public async Task Summary_GetsItsVerdictInHeaders(string mode, bool namesWhatIsMissing)
    {
        await using var proxy = await TestProxy.StartAsync($"Vista:RelevanceHeader={mode}");
        proxy.Provider.AnswerWith(Encoding.UTF8.GetBytes(Answer), isChunked: true);

        var response = await proxy.ChatAsync(Request);

        Assert.Equal((Answer, "unsupported"), (await response.TextAsync(), response.Header("x-vista-verdict")));
        Assert.All(["x-vista-coverage", "x-vista-support"], name => Assert.Matches(@"^0\.\d{1,3}$", response.Header(name)));
        Assert.Equal(namesWhatIsMissing, response.Header("x-vista-missing") is ['"', ..]);
    }

    [Fact]
    public async Task ThinkingInsideTheText_IsNoClaim_AndOffsetsCountIt()
    {
        const string Text = "<think>Is it in Paris?</think>\n\nThe bridge will cost 75 million dollars.";
        await using var proxy = await TestProxy.StartAsync();
        proxy.Provider.AnswerWith(Samples.ChatAnswer(Text));

        await proxy.ChatAsync(Request);

        var span = Assert.Single((await proxy.NextReportAsync()).Gap!.Unsupported);
        Assert.StartsWith("75 million", Text[span.Start..]);
    }

    [Theory]
    [InlineData(1, "unsupported")]
    [InlineData(2, null)]
    public async Task BatchOfPrompts_IsNotCheckedAgainstOneOfThem(int count, string? verdict)
    {
        await using var proxy = await TestProxy.StartAsync();
        proxy.Provider.AnswerWith(Answer);

        var body = JsonSerializer.Serialize(new { prompt = Enumerable.Repeat(Request, count) });
        var response = await proxy.PostAsync("/v1/completions", body);

        Assert.Equal(verdict, response.Header("x-vista-verdict"));
        Assert.NotNull(response.Header("x-vista-relevance"));
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public async Task CompressedAnswer_KeepsItsBytes_AndIsReadUpToABound(string coding)
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Limits:MaxDecodedBytes=50000");
        var (plain, stream) = (Codings.Encode(coding, Answer), Codings.Encode(coding, Encoding.UTF8.GetString(Samples.OpenAIChat.Stream)));

        proxy.Provider.AnswerWith(stream, coding);
        Assert.Equal(stream, await (await proxy.StreamAsync(Request)).BytesAsync());
        Assert.Equal(Samples.Reply, (await proxy.NextReportAsync()).Answer!.Text);

        proxy.Provider.AnswerWith(plain, coding);
        var response = await proxy.ChatAsync(Request);
        Assert.Equal(plain, await response.BytesAsync());
        Assert.Equal((coding, "unsupported"), (response.Content.Headers.ContentEncoding.Single(), response.Header("x-vista-verdict")));

        proxy.Provider.AnswerWith(Codings.Encode(coding, Samples.ChatAnswer(new string('a', 2_000_000))), coding);
        Assert.StartsWith("answer-too-large", (await proxy.ChatAsync(Request)).Header("x-vista-skipped"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task AnswerBeyondTheLimit_IsRelayedWholeAndUnchecked(bool isChunked)
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Limits:MaxAnswerBytes=20000");
        var answer = Samples.ChatAnswer(string.Join(' ', Enumerable.Range(0, 50_000)));
        proxy.Provider.AnswerWith(Encoding.UTF8.GetBytes(answer), isChunked: isChunked);

        var response = await proxy.ChatAsync(Request);

        Assert.Equal(answer, await response.TextAsync());
        Assert.Equal(("answer-too-large", null), (response.Header("x-vista-skipped"), response.Header("x-vista-coverage")));
    }

    [Theory]
    [InlineData("Name a bridge.", "auto", "application/json")]
    [InlineData(Request, "off", "application/json")]
    [InlineData(Request, "auto", "text/event-stream")]
    public async Task AnyOtherPlainAnswer_IsNotHeld(string text, string gap, string contentType)
    {
        await using var proxy = await TestProxy.StartAsync();
        proxy.Provider.Answer = async context =>
        {
            context.Response.ContentType = contentType;
            await context.Response.WriteAsync("{\n");
            await Task.Delay(Timeout.Infinite, context.RequestAborted);
        };

        var request = proxy.Post(Samples.ChatPath, new StringContent(Samples.Chat(text)), $"x-vista-gap: {gap}");
        using var body = await (await proxy.Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, Cancel)).OpenAsync();

        Assert.Equal("{", await body.NextLineAsync());
    }
}
