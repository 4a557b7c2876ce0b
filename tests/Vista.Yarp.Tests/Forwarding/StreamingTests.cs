namespace Vista.Yarp.Tests.Forwarding;

public sealed class StreamingTests
{
    private static readonly byte[] FirstEvent = Samples.Events(Samples.Chunk("""{"delta":{"content":"Café"}}"""));

    /// <summary>Has the provider send each piece only once the caller has the one before, so that a buffer would stall it.</summary>
    internal static async Task<HttpResponseMessage> AssertNothingIsHeldAsync(FakeProvider provider, Func<Task<HttpResponseMessage>> call)
    {
        using var received = new SemaphoreSlim(0);
        var pieces = Samples.OpenAIChat.Stream.Chunk(37).ToArray();
        provider.Answer = async context =>
        {
            context.Response.ContentType = "application/json";
            await context.Response.Body.FlushAsync();
            foreach (var piece in pieces)
            {
                await received.WaitAsync(context.RequestAborted);
                await context.Response.Body.WriteAsync(piece);
            }
        };

        var response = await call();
        var body = await response.Content.ReadAsStreamAsync(Cancel);
        foreach (var piece in pieces)
        {
            received.Release();
            var relayed = new byte[piece.Length];
            await Soon(body.ReadExactlyAsync(relayed, Cancel).AsTask());
            Assert.Equal(piece, relayed);
        }

        Assert.Equal(0, await Soon(body.ReadAsync(new byte[1], Cancel).AsTask()));
        return response;
    }

    [Fact]
    public async Task HeadersAndChunks_AreNeverHeld_EvenForAGapCheck()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Gap=always");

        var response = await AssertNothingIsHeldAsync(proxy.Provider, () => proxy.StreamAsync());

        var report = await proxy.NextReportAsync();
        Assert.Equal((report.Id, Samples.Reply), (response.Header("x-vista-id"), report.Answer!.Text));
        Assert.NotNull(report.Gap);
    }

    [Fact]
    public async Task RequestThatWasNotRead_IsTreatedAsAStream()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Limits:MaxAnalyzedBytes=10");

        var response = await AssertNothingIsHeldAsync(proxy.Provider, () => proxy.StreamAsync());

        Assert.Equal("no", response.Header("x-accel-buffering"));
        Assert.Equal(7, (await proxy.NextReportAsync()).Answer!.OutputTokens);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task CallerLeaves_TheProviderIsCancelled(bool isAnswering)
    {
        await using var proxy = await TestProxy.StartAsync();
        var (started, cancelled) = (new TaskCompletionSource(), new TaskCompletionSource());
        proxy.Provider.Answer = async context =>
        {
            await (isAnswering ? context.Response.Body.WriteAsync(FirstEvent) : default);
            started.SetResult();
            await Task.Delay(Timeout.Infinite, context.RequestAborted).ContinueWith(_ => cancelled.SetResult());
        };
        var call = proxy.StreamAsync();
        await Soon(started.Task);

        (isAnswering ? await call : (IDisposable)proxy.Client).Dispose();

        await Soon(cancelled.Task);
        var answer = (await proxy.NextReportAsync()).Answer!;
        Assert.Equal((AnswerKind.Cut, "canceled"), (answer.Kind, answer.ErrorType));
    }

    [Fact]
    public async Task CallerLeavesAfterTheLastEvent_TheAnswerCountsAsWhole()
    {
        await using var proxy = await TestProxy.StartAsync();
        proxy.Provider.Answer = async context =>
        {
            await context.Response.Body.WriteAsync(Samples.OpenAIChat.Stream);
            await Task.Delay(Timeout.Infinite, context.RequestAborted);
        };

        using (var events = await (await proxy.StreamAsync()).OpenAsync())
        {
            while (await events.NextLineAsync() is not (null or "data: [DONE]"))
            {
            }
        }

        var answer = (await proxy.NextReportAsync()).Answer!;
        Assert.Equal((AnswerKind.Text, null), (answer.Kind, answer.ErrorType));
    }

    [Fact]
    public async Task CallerLeavesAfterTheLastCompressedEvent_TheAnswerCountsAsWhole()
    {
        await using var proxy = await TestProxy.StartAsync();
        var stream = Codings.Encode("gzip", Encoding.UTF8.GetString(Samples.OpenAIChat.Stream));
        proxy.Provider.Answer = async context =>
        {
            context.Response.Headers.ContentEncoding = "gzip";
            await context.Response.Body.WriteAsync(stream);
            await Task.Delay(Timeout.Infinite, context.RequestAborted);
        };

        await using (var body = await (await proxy.StreamAsync()).Content.ReadAsStreamAsync(Cancel))
        {
            await Soon(body.ReadExactlyAsync(new byte[stream.Length], Cancel).AsTask());
        }

        var answer = (await proxy.NextReportAsync()).Answer!;
        Assert.Equal((AnswerKind.Text, null), (answer.Kind, answer.ErrorType));
    }

    [Fact]
    public async Task ProviderBreaksOffRightAfterAnEvent_TheCallerStillGetsIt()
    {
        await using var proxy = await TestProxy.StartAsync();
        proxy.Provider.Answer = async context =>
        {
            await context.Response.Body.WriteAsync(FirstEvent);
            throw new InvalidOperationException("Kestrel sends what was written, and closes without the last chunk.");
        };

        await Parallel.ForAsync(0, 16, new ParallelOptions { MaxDegreeOfParallelism = 4 }, async (_, _) =>
        {
            using var events = await (await proxy.StreamAsync()).OpenAsync();
            Assert.Contains("Café", await events.NextLineAsync());
            await Assert.ThrowsAnyAsync<IOException>(() => Soon(events.ReadToEndAsync(Cancel)));
        });
    }

    [Fact]
    public async Task ProviderBreaksOff_TheCallerIsAborted()
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Gap=always");
        var received = new TaskCompletionSource();
        proxy.Provider.Answer = async context =>
        {
            await context.Response.Body.WriteAsync(FirstEvent);
            await received.Task;
            context.Abort();
        };
        using var events = await (await proxy.StreamAsync()).OpenAsync();
        Assert.Contains("Café", await events.NextLineAsync());

        received.SetResult();

        await Assert.ThrowsAnyAsync<IOException>(() => Soon(events.ReadToEndAsync(Cancel)));
        var report = await proxy.NextReportAsync();
        Assert.Equal((AnswerKind.Cut, "upstream_error"), (report.Answer!.Kind, report.Answer.ErrorType));
        Assert.Equal(GapVerdict.Skipped, report.Gap!.Verdict);
    }
}
