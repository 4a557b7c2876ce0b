namespace Vista.Yarp.Tests.Headers;

public sealed class UnreadPathTests
{
    private const string Messages = $$"""{"messages":[{"role":"user","content":[{"text":"{{Samples.Question}}"}]}]}""";

    [Theory]
    [InlineData("/v1/embeddings", "Generations", "safe", "unread-path")]
    [InlineData("/v1/embeddings", "AllRequests", "safe", "unread-path")]
    [InlineData("/v1/embeddings", "AllRequests", "off", null)]
    [InlineData(Samples.ChatPath, "Off", "safe", "unread-path")]
    [InlineData("/model/amazon.nova-pro-v1:0/invoke", "Generations", "aggressive", "unread-path")]
    [InlineData("/model/arn:aws:bedrock:profile%2Fx/invoke-with-response-stream", "AllRequests", "aggressive", "unread-path")]
    [InlineData("/v1/projects/p/locations/l/publishers/meta/models/m:rawPredict", "AllRequests", "aggressive", "unread-path")]
    public async Task StrippingWhatIsNotRead_IsSaidToBeSkipped(string path, string scope, string level, string? skipped)
    {
        await using var proxy = await TestProxy.StartAsync($"Vista:Scope={scope}");

        var response = await proxy.PostAsync(path, Messages, $"x-vista-strip: {level}");

        Assert.Equal((skipped, null), (response.Header("x-vista-skipped"), response.Header("x-vista-id")));
        Assert.Equal((Messages, Samples.OpenAIChat.Plain), (proxy.Provider.Request.Text, await response.TextAsync()));
    }

    [Fact]
    public async Task ModelThatIsNamedClaude_IsReadWithoutAVersion()
    {
        await using var proxy = await TestProxy.StartAsync();

        await proxy.PostAsync("/model/us.anthropic.claude-x/invoke", Messages);

        Assert.Equal(Samples.Question, Assert.Single((await proxy.NextReportAsync()).Messages).Text);
    }
}
