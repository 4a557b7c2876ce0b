namespace Vista.Yarp.Tests.Formats;

/// <summary>A question mark stands for unread content, and brackets for a document's first part, parts and title.</summary>
public sealed class AttachmentTests
{
    private const string Gemini = "/v1/models/m:generateContent";
    private const string Interactions = "/v1beta/interactions";
    private const string Converse = "/model/m/converse";

    [Theory]
    [InlineData(Samples.ChatPath, """{"type":"file","file":{"file_id":"f"}}""", "User?:")]
    [InlineData(Samples.ChatPath, """{"type":"input_audio","input_audio":{"data":"no"}}""", "User?:")]
    [InlineData(Samples.ChatPath, """{"video_url":{"url":"no"}}""", "User?:")]
    [InlineData(Samples.ChatPath, """{"type":"text","text":""},{"type":"thinking","thinking":"no"}""", null)]
    [InlineData("/v2/chat", """{"type":"document","document":{"id":"no","data":{"title":"T","text":"a"}}}""",
        """Tool[0,1,T]:{"title":"T","text":"a"}""")]
    [InlineData("/v1/messages", """{"type":"image","source":{"type":"url","url":"no"}}""", "User?:")]
    [InlineData("/v1/messages", """{"type":"container_upload","file_id":"f"}""", "User?:")]
    [InlineData("/v1/messages", """{"type":"document","title":"T","source":{"type":"file","file_id":"f"}}""", "Tool?[0,0,T]:")]
    [InlineData("/v1/messages", """{"type":"web_search_tool_result","content":[{"type":"web_search_result"}]}""", "Tool?:")]
    [InlineData("/v1/messages", """{"type":"tool_result","content":[{"type":"tool_reference","tool_name":"no"}]}""", null)]
    [InlineData("/v1/messages", """
        {"type":"search_result","source":"no","title":"T","content":[{"type":"text","text":"a"},{"type":"text","text":"b"}]},
        {"type":"document","source":{"type":"content","content":"c"},"context":"d"},
        {"type":"web_fetch_tool_result","content":{"type":"web_fetch_result",
          "content":{"type":"document","source":{"type":"text","data":"e"}}}}
        """, "Tool[0,2,T][2,2,][4,1,]:a|b|c|d|e")]
    [InlineData(Converse, """{"video":{"source":{"bytes":"no"}}}""", "User?:")]
    [InlineData(Converse, """{"guardContent":{"image":{"format":"png"}}}""", "User?:")]
    [InlineData(Converse, """{"cachePoint":{"type":"default"}},{"image":null}""", null)]
    [InlineData(Converse, """{"guardContent":{"text":{"text":"a","qualifiers":["grounding_source"]}}}""", "Tool:a")]
    [InlineData(Converse, """{"citationsContent":{"citations":[{"title":"no"}],"content":[{"text":"a"}]}}""", "User:a")]
    [InlineData(Converse, """
        {"document":{"name":"T","source":{"content":[{"text":"a"},{"text":"b"}]}}},{"document":{"source":{"s3Location":{"uri":"no"}}}},
        {"toolResult":{"content":[{"searchResult":{"source":"no","title":"U","content":[{"text":"c"}]}},{"json":{"n":[12.5]}}]}}
        """, """Tool?[0,2,T][2,0,][2,1,U]:a|b|c|{"n":[12.5]}""")]
    public void Blocks_AreReadOrNotedAsUnread(string path, string blocks, string? expected) => Assert.Equal(
        expected is null ? [] : [expected], Reading.Messages(path, $$"""{"messages":[{"role":"user","content":[{{blocks}}]}]}"""));

    [Theory]
    [InlineData("/v1/responses", """{"input":"a","previous_response_id":"r","instructions":"s"}""", "System:s Assistant?: User:a")]
    [InlineData("/v1/responses", """{"input":"a","conversation":{"id":"c"}}""", "Assistant?: User:a")]
    [InlineData("/v1/responses", """{"input":"a","conversation":null,"previous_response_id":"","prompt":null}""", "User:a")]
    [InlineData("/v1/responses", """{"input":[{"type":"item_reference","id":"i"},{"id":"j"}]}""", "Assistant?: Assistant?:")]
    [InlineData("/v1/responses", """{"input":[{"type":"compaction"},{"type":"web_search_call"}]}""", "Assistant?: Assistant?:")]
    [InlineData("/v1/responses", """{"input":[{"type":"computer_call_output","output":{"type":"computer_screenshot"}}]}""", "Tool?:")]
    [InlineData("/v1/responses", """{"input":[{"type":"shell_call_output","output":[{"stdout":"a","stderr":""}]}]}""", "Tool:a")]
    [InlineData("/v1/responses", """
        {"input":"c","prompt":{"id":"p","variables":{"x":"a","y":{"type":"input_text","text":"b"},"z":{"type":"input_file"}}}}
        """, "User?:a|b User:c")]
    [InlineData("/v1/messages", """{"thread":{"type":"continue","previous_message_id":"m"}}""", "Assistant?:")]
    [InlineData(Converse, """{"promptVariables":{"x":{"text":"a"}}}""", "User:a")]
    [InlineData(Gemini, """{"contents":{"parts":[{"text":"a"},{"file_data":{}}]},"cachedContent":"c"}""", "Assistant?: User?:a")]
    [InlineData(Gemini, """{"contents":{"parts":{"functionResponse":{"parts":[{"inlineData":{}}]}}}}""", "Tool?:")]
    [InlineData("/api/chat", """{"messages":[{"role":"user","images":[]},{"role":"user","images":["x"]}]}""", "User?:")]
    [InlineData("/api/generate", """{"images":["x"],"prompt":"a","context":[1]}""", "Assistant?: User:a User?:")]
    [InlineData("/api/generate", """{"images":[],"prompt":"a","context":[]}""", "User:a")]
    [InlineData("/v2/chat", """
        {"documents":["b",{"id":"no","data":{"title":"T","text":"c","id":7}},{"data":"d"}],"messages":[{"role":"user","content":"a"}]}
        """, "User:a Tool[0,1,][1,2,T][3,1,]:b|c|7|d")]
    [InlineData(Samples.ChatPath, """
        {"documents":[{"source":{"type":"text","text":"a"}},{"title":"T","text":"b"}]}
        """, "Tool[0,1,][1,1,T]:a|b")]
    [InlineData(Interactions, """
        {"input":[{"type":"text","text":"a"},{"type":"document","uri":"no"},{"type":"text","text":"b"}],"previous_interaction_id":"i"}
        """, "Assistant?: User?:a|b")]
    [InlineData(Interactions, """
        {"input":[{"content":[{"type":"text","text":"a"}],"type":"user_input"},{"type":"thought","summary":[{"type":"text","text":"no"}]},
          {"type":"model_output","content":[{"type":"text","text":"b"}]},{"type":"function_call","arguments":{"text":"no"}},
          {"type":"function_result","result":{"type":"c"}},
          {"type":"function_result","result":[{"type":"text","text":"d"},{"type":"image"}]}]}
        """, """User:a Assistant:b Tool?:{"type":"c"}|d""")]
    [InlineData(Interactions, """{"input":[{"role":"user","content":"a"},{"role":"model","content":"b"}]}""", "User:a Assistant:b")]
    [InlineData(Interactions, """{"input":[{"type":"url_context_result","result":[{"url":"no"}]}]}""", "Tool?:")]
    [InlineData(Interactions, """{"agent":"research","input":"a"}""", "User:a Tool?:")]
    public void WhatComesBesideTheTurns_TakesItsPlaceAmongThem(string path, string json, string expected) =>
        Assert.Equal(expected, string.Join(' ', Reading.Messages(path, json)));

    [Fact]
    public async Task Stripping_FindsItsTextsAmongMarks_AndLeavesDocuments()
    {
        await using var proxy = await TestProxy.StartAsync();
        var body = $$$"""
            {"messages":[{"role":"user","content":[{"type":"image"},
              {"type":"document","title":"T","source":{"data":"{{{Samples.Question}}}"}},
              {"type":"image"},{"type":"text","text":"ASK"}]}]}
            """;

        await proxy.PostAsync("/v1/messages", body.Replace("ASK", Samples.Question), "x-vista-strip: aggressive");

        var removed = (await proxy.NextReportAsync()).Messages[^1].Removed;
        Assert.NotEmpty(removed);
        Assert.Equal(body.Replace("ASK", Samples.Without(Samples.Question, removed)), proxy.Provider.Request.Text);
    }

    [Theory]
    [InlineData("""{"type":"input_file","file_id":"f"},{"type":"input_text","text":"Summarize this."}""", "no-source")]
    [InlineData($$"""{"type":"input_text","text":"Summarize this:\n\n{{Samples.Question}}"}""", null)]
    public async Task SummaryAfterKeptHistory_IsCheckedOnlyAgainstAPastedText(string parts, string? skipped)
    {
        await using var proxy = await TestProxy.StartAsync();
        proxy.Provider.AnswerWith(Samples.OpenAIResponses.Plain);

        await proxy.PostAsync("/v1/responses", $$"""
            {"previous_response_id":"r","input":[{"role":"user","content":"{{Samples.Question}}"},
              {"role":"assistant","content":"Gladly."},{"role":"user","content":[{{parts}}]}]}
            """);

        Assert.Equal(skipped, (await proxy.NextReportAsync()).Gap!.Skipped);
    }
}
