namespace Vista.Yarp.Tests.Formats;

public sealed class NotTheAnswerTests
{
    private const string Gemini = "/v1/models/m:generateContent";
    private const string Commentary = """{"type":"message","content":[{"type":"output_text","text":"Looking."}],"phase":"commentary"}""";
    private const string Final = """{"type":"message","phase":"final_answer","content":[{"type":"output_text","text":"Done."}]}""";

    [Fact]
    public void Commentary_IsLeftOutOfAPlainAnswer() =>
        Assert.Equal("Done.", Reading.Answer("/v1/responses", $$"""{"output":[{{Commentary}},{{Final}},{{Commentary}}]}""").Text);

    [Theory]
    [InlineData("""{}""", AnswerKind.Text)]
    [InlineData("""{"name":"","arguments":""}""", AnswerKind.Text)]
    [InlineData("""{"name":"f","arguments":""}""", AnswerKind.ToolCall)]
    public void CallWithNothingInIt_IsNone(string call, AnswerKind kind) => Assert.Equal(
        kind, Reading.Answer(Samples.ChatPath, $$$"""{"choices":[{"message":{"function_call":{{{call}}},"content":"a"}}]}""").Kind);

    [Theory]
    [InlineData(Commentary, "")]
    [InlineData(Commentary, $"{Commentary},{Final}")]
    [InlineData("""{"type":"message"}""", $"{Commentary},{Final}")]
    public void Commentary_IsLeftOutOfAStream_WheneverItsPhaseIsTold(string announced, string output)
    {
        var stream = Samples.Events(
            $$"""{"type":"response.output_item.added","item":{{announced}},"output_index":0}""",
            """{"type":"response.output_text.delta","delta":"Look","output_index":0}""",
            """{"type":"response.output_item.added","item":{"type":"message"},"output_index":1}""",
            """{"type":"response.output_text.delta","delta":"ing.","output_index":0}""",
            """{"type":"response.output_text.delta","delta":"Done.","output_index":1}""",
            $$$"""{"type":"response.completed","response":{"status":"completed","output":[{{{output}}}]}}""");

        var (answer, _) = Reading.Answer("/v1/responses", [stream], isStreaming: true);

        Assert.Equal((AnswerKind.Text, "Done."), (answer.Kind, answer.Text));
    }

    [Theory]
    [InlineData("""{"steps":[{"type":"model_output","content":[{"text":"no"}]},{"type":"user_input","content":[{"text":"no"}]},"""
        + """{"type":"model_output","content":[{"type":"text","text":"a"}]}],"status":"completed"}""")]
    [InlineData("""{"outputs":[{"type":"thought","summary":[{"text":"no"}]},{"type":"text","text":"a"}],"status":"completed"}""")]
    [InlineData("""{"event_type":"content.delta","delta":{"text":"a","type":"text"}}{"interaction":{"outputs":[{"text":"a"}]}}""")]
    public void Interaction_GivesOnlyItsOwnOutput(string json) => Assert.Equal("a", Reading.Answer("/v1beta/interactions", json).Text);

    [Theory]
    [InlineData("/v1/responses", $$"""{"status":"completed","output":[{{Commentary}}]}""", "no-answer-text")]
    [InlineData(Samples.ChatPath, """{"choices":[{"message":{"audio":{"id":"a"}},"finish_reason":"stop"}]}""", "no-answer-text")]
    [InlineData(Gemini, """{"candidates":[{"content":{"parts":[{"inlineData":{}}]},"finishReason":"STOP"}]}""", "no-answer-text")]
    [InlineData("/v1/messages", """{"content":[{"type":"compaction","content":"a"}],"stop_reason":"compaction"}""", "no-answer-text")]
    [InlineData(Gemini, """{"candidates":[{"finishReason":"OTHER"}]}""", "cut-short")]
    [InlineData("/v1/responses", $$"""{"output":[{"type":"file_search_call"},{{Final}}]}""", "server-tool")]
    [InlineData("/v1/messages", """{"content":[{"type":"web_fetch_tool_result"},{"text":"a"}]}""", "server-tool")]
    [InlineData(Samples.ChatPath, """{"choices":[{"message":{"content":"a","annotations":[{"type":"url_citation"}]}}]}""", "server-tool")]
    [InlineData(Samples.ChatPath, """{"citations":["u"],"choices":[{"message":{"content":"a"}}]}""", "server-tool")]
    [InlineData(Gemini, """{"candidates":[{"urlContextMetadata":{"urlMetadata":[{}]},"finishReason":"STOP"}]}""", "server-tool")]
    [InlineData("/v1beta/interactions", """{"steps":[{"type":"google_search_result"}],"status":"completed"}""", "server-tool")]
    [InlineData(Samples.ChatPath, """{"choices":[{"message":{"content":"a","annotations":[],"audio":null}}]}""", null)]
    [InlineData(Gemini, """{"candidates":[{"content":{"parts":[{"text":"a"}]},"groundingMetadata":{"retrievalMetadata":{}}}]}""", null)]
    public async Task AnswerWithoutTextOrWithOtherSources_GetsNoVerdict(string path, string answer, string? reason)
    {
        await using var proxy = await TestProxy.StartAsync("Vista:Gap=always");
        proxy.Provider.AnswerWith(answer);

        var response = await proxy.PostAsync(path, $$"""
            {"input":"{{Samples.Question}}","messages":{"role":"user","content":"{{Samples.Question}}"},
             "contents":{"parts":{"text":"{{Samples.Question}}"} } }
            """);

        Assert.Equal(reason, response.Header("x-vista-skipped")?.Split(',')[0]);
        Assert.Equal(reason is not null, response.Header("x-vista-verdict") == "skipped");
    }
}
