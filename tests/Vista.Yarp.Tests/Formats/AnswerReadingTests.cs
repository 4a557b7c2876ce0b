namespace Vista.Yarp.Tests.Formats;

public sealed class AnswerReadingTests
{
    private const string Gemini = "/v1/models/m:generateContent";

    [Theory]
    [InlineData(Samples.ChatPath, """{"choices":[{"message":{"content":"a","tool_calls":[],"refusal":null}}]}""", AnswerKind.Text)]
    [InlineData(Samples.ChatPath, """{"choices":[{"message":{"content":"a"},"finish_reason":"length"}]}""", AnswerKind.Text)]
    [InlineData(Samples.ChatPath, """{"choices":[{"message":{"refusal":"No."},"finish_reason":"stop"}]}""", AnswerKind.Refusal)]
    [InlineData(Samples.ChatPath, """{"choices":[{"finish_reason":"content_filter"}]}""", AnswerKind.Refusal)]
    [InlineData(Samples.ChatPath, """{"error":{"message":"overloaded"}}""", AnswerKind.Error)]
    [InlineData(Samples.ChatPath, """{"hello":"world"}""", AnswerKind.Unread)]
    [InlineData(Samples.ChatPath, """{"choices":[{"message":{"content":"a"}}""", AnswerKind.Unread)]
    [InlineData(Samples.ChatPath, "<html>Sign in</html>", AnswerKind.Unread)]
    [InlineData("/v1/responses", """{"status":"queued","output":[]}""", AnswerKind.Unread)]
    [InlineData("/v1/responses", """{"status":"failed","output":[]}""", AnswerKind.Error)]
    [InlineData("/v1/responses", """{"output":[{"content":[{"type":"refusal","refusal":"No."}]}]}""", AnswerKind.Refusal)]
    [InlineData(Samples.ChatPath, """{"choices":[],"x_groq":{"error":"over capacity"}}""", AnswerKind.Error)]
    [InlineData("/v1/responses", """{"item":{"type":"function_call"}}{"response":{"output":[]}}""", AnswerKind.ToolCall)]
    [InlineData("/v1/responses", """{"type":"response.refusal.delta","delta":"No."}{"response":{"output":[]}}""", AnswerKind.Refusal)]
    [InlineData("/v1/messages", """{"content":[],"stop_reason":"refusal"}""", AnswerKind.Refusal)]
    [InlineData("/v1/messages", """data: {"type":"error","error":{"type":"overloaded_error"}}""", AnswerKind.Error)]
    [InlineData(Gemini, """{"promptFeedback":{"blockReason":"OTHER"}}""", AnswerKind.Refusal)]
    [InlineData(Gemini, """{"candidates":[{"finishReason":"SAFETY"}]}""", AnswerKind.Refusal)]
    [InlineData(Gemini, """{"candidates":[{"finishReason":"TOO_MANY_TOOL_CALLS"}]}""", AnswerKind.ToolCall)]
    [InlineData(Gemini, """{"candidates":[{"finishReason":"MALFORMED_RESPONSE"}]}""", AnswerKind.Error)]
    [InlineData("/api/chat", """{"error":"model unloaded"}""", AnswerKind.Error)]
    [InlineData("/model/m/converse", """{"message":"Throttled"}""", AnswerKind.Error)]
    [InlineData("/model/m/converse", """{"stopReason":"guardrail_intervened"}""", AnswerKind.Refusal)]
    [InlineData("/model/m/invoke", """{"message":"Throttled"}""", AnswerKind.Error)]
    [InlineData("/model/m/invoke", """{"bytes":"not base64"}""", AnswerKind.Unread)]
    [InlineData("/v2/chat", """{"delta":{"finish_reason":"ERROR"}}""", AnswerKind.Error)]
    [InlineData("/v1/interactions", """{"status":"in_progress"}""", AnswerKind.Unread)]
    [InlineData("/v1/interactions", """{"event_type":"error","error":{"code":"x"}}""", AnswerKind.Error)]
    public void Answer_HasItsKind(string path, string json, AnswerKind kind) =>
        Assert.Equal(kind, new VistaPipeline().Begin(new(), VistaAnalyzer.Default).Complete(Reading.Answer(path, json)).Answer!.Kind);

    [Fact]
    public void SeveralChoices_GiveTheFirstOnesTextAndEveryReason()
    {
        var stream = Samples.Events(
            Samples.Chunk("""{"delta":{"content":"other","tool_calls":[{}]},"finish_reason":"tool_calls","index":1}"""),
            Samples.Chunk("""{"delta":{"content":"first"},"finish_reason":"stop","index":0}"""));

        var (answer, _) = Reading.Answer(Samples.ChatPath, [stream], isStreaming: true);

        Assert.Equal((AnswerKind.Text, "first"), (answer.Kind, answer.Text));
        Assert.Equal(["stop", "tool_calls"], answer.FinishReasons);
    }

    [Fact]
    public void BedrockTextWithCitations_IsPartOfTheAnswer() => Assert.Equal("Sales rose.", Reading.Answer("/model/m/converse", """
        {"output":{"message":{"content":[{"text":"Sales "},
          {"citationsContent":{"citations":[{"sourceContent":[{"text":"no"}]}],"content":[{"text":"rose"}]}},{"text":"."}]}}}
        """).Text);

    [Fact]
    public void PairSplitBetweenEvents_IsJoined()
    {
        var stream = Samples.Events(Samples.Chunk("""{"text":"\ud83d"}"""), Samples.Chunk("""{"text":"\ude42"}"""), "[DONE]");

        Assert.Equal("🙂", Reading.Answer(Samples.ChatPath, [stream], isStreaming: true).Answer.Text);
    }

    [Theory]
    [InlineData("9223372036854775807")]
    [InlineData("-1")]
    [InlineData("1.5")]
    public void AbsurdTokenCount_IsLeftOut(string count) => Assert.Null(
        Reading.Answer("/v1/messages", $$$"""{"usage":{"input_tokens":{{{count}}},"cache_read_input_tokens":4}}""").InputTokens);
}
