using System.Text.Json;

namespace Vista.Yarp.Tests.Calls;

public sealed class CompressTests
{
    private const string Header = "x-vista-compress: 0.2";

    [Theory]
    [InlineData(Samples.ChatPath, """{"messages":[{"role":"user","content":ASK},{"role":"tool","content":TEXT}]}""")]
    [InlineData(
        "/api/chat", """{"stream":false,"messages":[{"role":"user","content":ASK},{"role":"tool","tool_name":"search","content":TEXT}]}""")]
    [InlineData("/v1/responses", """{"input":[{"role":"user","content":ASK},{"type":"function_call_output","output":TEXT}]}""")]
    [InlineData("/v2/chat", """{"documents":[{"data":{"text":TEXT}}],"messages":[{"role":"user","content":ASK}]}""")]
    [InlineData("/v1/messages", """
        {"messages":[{"role":"user","content":[{"type":"document","source":{"type":"text","data":TEXT}},{"type":"text","text":ASK}]}]}
        """)]
    [InlineData("/model/m/converse", """
        {"messages":[{"role":"user","content":[{"text":ASK}]},
        {"role":"user","content":[{"toolResult":{"content":[{"json":{"text":TEXT}}]}}]}]}
        """)]
    [InlineData("/v1/models/m:generateContent", """
        {"contents":[{"parts":[{"text":ASK}]},{"parts":[{"functionResponse":{"name":"search","response":{"text":TEXT}}}]}]}
        """)]
    public async Task EveryFormat_SendsTheAnswerAndLess(string path, string body)
    {
        await using var proxy = await TestProxy.StartAsync();
        body =
            body.Replace("ASK", JsonSerializer.Serialize(Handbook.Question)).Replace("TEXT", JsonSerializer.Serialize(Handbook.Material));

        var response = await proxy.PostAsync(path, body, Header);

        var sent = JsonElement.Parse(proxy.Provider.Request.Text).GetRawText();
        Assert.All([Handbook.Question, Handbook.Answer, Handbook.Mark], text => Assert.Contains(text, sent));
        Assert.InRange(sent.Length, 0, body.Length / 3);
        Assert.Matches(@"^\d{3}$", response.Header("x-vista-tokens-saved"));
    }

    [Theory]
    [InlineData("Vista:Routes:llm:Compress=0.2", "x-other: 1", true)]
    [InlineData("Vista:Compress=0.2", "x-vista-compress: off", false)]
    [InlineData("Vista:Compression:DryRun=true", Header, false)]
    [InlineData("Vista:Stripping:DryRun=true", Header, false)]
    public async Task RouteHeaderAndDryRun_DecideWhatIsSent(string setting, string header, bool isCut)
    {
        await using var proxy = await TestProxy.StartAsync(setting);

        await proxy.ChatAsync(Handbook.Prompt, header);

        Assert.Equal(isCut, !proxy.Provider.Request.Text.Contains(Handbook.Aside));
    }

    [Fact]
    public async Task BadValue_NamesTheChoices()
    {
        await using var proxy = await TestProxy.StartAsync();

        var response = await proxy.ChatAsync(Handbook.Prompt, "x-vista-compress: 33%");

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains(CompressLevel.Choices, await response.TextAsync());
        Assert.Contains(
            CompressLevel.Choices, (await Assert.ThrowsAnyAsync<Exception>(() => TestProxy.StartAsync("Vista:Compress=2"))).Message);
    }
}
