namespace Vista.Yarp.Tests.Calls;

public sealed class CallFactsTests
{
    private const string Gemini = "/v1/models/m:generateContent";
    private const string Converse = "/model/m/converse";
    private const string Schema = """{"type":"object"}""";

    [Theory]
    [InlineData(Samples.ChatPath, """{"tools":[TOOL]}""", """{"type":"function","function":{"parameters":{"name":"é"},"name":"f"}}""")]
    [InlineData(Samples.ChatPath, """{"functions":[TOOL]}""", """{"parameters":{},"name":"f"}""")]
    [InlineData("/api/chat", """{"tools":[TOOL]}""", """{"function":{"name":"f"}}""")]
    [InlineData("/v2/chat", """{"tools":[TOOL]}""", """{"type":"function","function":{"name":"f"}}""")]
    [InlineData("/v1/responses", """{"tools":[TOOL]}""", """{"type":"f"}""")]
    [InlineData("/v1/messages", """{"tools":[TOOL]}""", """{"input_schema":{},"name":"f"}""")]
    [InlineData("/v1beta/interactions", """{"tools":[TOOL]}""", """{"type":"function","name":"f"}""")]
    [InlineData(Gemini, """{"tools":[{"functionDeclarations":[TOOL]}],"toolConfig":{}}""", """{"name":"f","description":"d"}""")]
    [InlineData(Gemini, """{"tools":TOOL}""", """{"f":{}}""")]
    [InlineData(Converse, """{"toolConfig":{"tools":[TOOL,{"cachePoint":{"type":"default"}}]}}""", """{"toolSpec":{"name":"f"}}""")]
    public void Tool_HasItsNameAndSize(string path, string body, string tool) =>
        Assert.Equal([new("f", tool.Length)], Reading.Facts(path, body.Replace("TOOL", tool)).Tools);

    [Theory]
    [InlineData(Samples.ChatPath, """{"response_format":SCHEMA}""")]
    [InlineData("/v1/responses", """{"text":{"verbosity":"low","format":SCHEMA}}""")]
    [InlineData("/v1/messages", """{"output_config":{"format":SCHEMA}}""")]
    [InlineData(Gemini, """{"generationConfig":{"responseSchema":SCHEMA,"topK":1}}""")]
    [InlineData(Converse, """{"outputConfig":{"textFormat":SCHEMA}}""")]
    [InlineData("/api/chat", """{"format":SCHEMA}""")]
    public void ResponseFormat_HasItsSize(string path, string body) =>
        Assert.Equal(Schema.Length, Reading.Facts(path, body.Replace("SCHEMA", Schema)).ResponseFormatLength);

    [Theory]
    [InlineData(Samples.ChatPath, """{"safety_identifier":"u","prompt_cache_key":"s","user":null}""")]
    [InlineData(Samples.ChatPath, """{"user":"u","metadata":{"session_id":"s"},"safety_identifier":"no","prompt_cache_key":"no"}""")]
    [InlineData("/v1/responses", """{"prompt_cache_key":"no","conversation":{"id":"s"},"user":"u"}""")]
    [InlineData("/v1/messages", """{"metadata":{"user_id":"u","session_id":"s"}}""")]
    [InlineData(Converse, """{"requestMetadata":{"userId":"u","sessionId":"s"}}""")]
    [InlineData(Gemini, """{"labels":{"user":"u","session":"s"}}""")]
    public void UserAndSession_AreFound(string path, string body)
    {
        var facts = Reading.Facts(path, body);

        Assert.Equal(("u", "s"), (facts.User, facts.Session));
    }

    [Theory]
    [InlineData("/v1/messages", """{"usage":{"cache_creation_input_tokens":9}}""", 9L)]
    [InlineData(Converse, """{"usage":{"cacheWriteInputTokens":9}}""", 9L)]
    [InlineData(Samples.ChatPath, """{"usage":{"prompt_tokens_details":{"cache_write_tokens":9}}}""", 9L)]
    [InlineData(Samples.ChatPath, """{"usage":{"prompt_tokens":9}}""", null)]
    public void CacheWrites_AreCounted(string path, string answer, long? tokens) =>
        Assert.Equal(tokens, Reading.Answer(path, answer).CacheWriteTokens);

    [Theory]
    [InlineData(Samples.ChatPath, """{"error":{"code":1,"message":"No."}}""")]
    [InlineData("/v1/responses", """{"type":"error","message":"No."}""")]
    [InlineData("/v1/responses", """{"type":"response.failed","response":{"status":"failed","error":{"message":"No."}}}""")]
    [InlineData("/v1/messages", """{"type":"error","error":{"type":"overloaded_error","message":"No."}}""")]
    [InlineData(Gemini, """[{"error":{"message":"No."}}]""")]
    [InlineData("/v1beta/interactions", """{"event_type":"error","error":{"message":"No."}}""")]
    [InlineData("/v1beta/interactions", """{"error":{"message":"No."},"steps":[{"type":"user_input"}]}""")]
    [InlineData(Converse, """{"message":"No."}""")]
    [InlineData("/model/anthropic.claude/invoke", """{"Message":"No."}""")]
    [InlineData("/api/chat", """{"error":"No."}""")]
    [InlineData("/v2/chat", """{"delta":{"error":"No.","finish_reason":"ERROR"}}""")]
    public void ErrorEvent_HasItsMessage(string path, string error) =>
        Assert.Equal("No.", Reading.Answer(path, error).ErrorMessage);

    [Theory]
    [InlineData("""{"error":{"message":"Refused\u002e"}}""", null, "Refused.")]
    [InlineData("""[{"error":{"message":"Refused."}}]""", "gzip", "Refused.")]
    [InlineData("""{"message":"Refused.","error":"Bad Request"}""", null, "Refused.")]
    [InlineData("""{"detail":[{"msg":"Refused."}],"rest":"broken""", null, "Refused.")]
    [InlineData("Refused.\n", null, "Refused.")]
    [InlineData("<html>Refused.</html>", null, null)]
    public async Task Failure_IsRelayedAsItCame_AndItsFactsStayOutOfLogsAndHeaders(string body, string? coding, string? message)
    {
        await using var proxy = await TestProxy.StartAsync();
        var bytes = coding is null ? Encoding.UTF8.GetBytes(body) : Codings.Encode(coding, body);
        proxy.Provider.AnswerWith(bytes, coding);
        var answer = proxy.Provider.Answer;
        proxy.Provider.Answer = context =>
        {
            context.Response.StatusCode = 400;
            return answer(context);
        };
        var user = "Refused" + new string('u', 1000);

        using var response = await proxy.PostAsync("/v1/messages", $$"""
            {"cache_control":{},"metadata":{"user_id":"{{user}}"},"tools":[{"name":"f"}],"messages":[{"role":"user","content":"Hello"}]}
            """);

        var report = await proxy.NextReportAsync();
        Assert.Equal(bytes, await response.Content.ReadAsByteArrayAsync(Cancel));
        Assert.Equal(("400", message), (report.Answer!.ErrorType, report.Answer.ErrorMessage));
        Assert.Equal((user[..256], true, "f"), (report.Request.User, report.Request.CachesAutomatically, report.Request.Tools[0].Name));
        Assert.DoesNotContain("Refused", proxy.Logs + response.Headers);
    }

    [Theory]
    [InlineData(401, "", "Authorization: Bearer open/sesame")]
    [InlineData(401, "", "x-goog-api-key: open/sesame")]
    [InlineData(401, "?alt=json&key=open%2Fsesame", "Accept: key provided")]
    [InlineData(200, "", "api-key: open/sesame")]
    public async Task CredentialThatAnErrorEchoes_ReachesOnlyTheCaller(int status, string query, string header)
    {
        await using var proxy = await TestProxy.StartAsync();
        proxy.Provider.Answer = context =>
        {
            context.Response.StatusCode = status;
            return context.Response.WriteAsync("""{"error":{"message":"Wrong key provided: open/sesame."}}""");
        };

        using var response = await proxy.PostAsync(Samples.ChatPath + query, Samples.Chat("Hello"), header);

        Assert.Contains("open/sesame", await response.TextAsync());
        Assert.Equal("Wrong key provided: •••••••••••.", (await proxy.NextReportAsync()).Answer!.ErrorMessage);
    }
}
