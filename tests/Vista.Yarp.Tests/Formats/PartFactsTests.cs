namespace Vista.Yarp.Tests.Formats;

public sealed class PartFactsTests
{
    private const string Converse = "/model/m/converse";
    private const string Mark = """ "cache_control":{"type":"ephemeral"} """;

    [Theory]
    [InlineData("/v1/messages", $$"""
        {"messages":[{"role":"user","content":[{"type":"text","text":"no","cache_control":null},{ {{Mark}},"type":"text","text":"b"}]},
          {"role":"user","content":"c"},{"role":"assistant","content":[{"type":"tool_use","name":"f",{{Mark}} }]},
          {"role":"user","content":[{"type":"tool_result",{{Mark}},"content":[{"text":"no"},{"text":"d"}]},{"text":"no"}]}],
         "system":[{"type":"text","text":"a",{{Mark}} }],"tools":[{"name":"f",{{Mark}} }]}
        """, "a b c d")]
    [InlineData(Samples.ChatPath, $$"""
        {"messages":[{"role":"system",{{Mark}},"content":"a"},
          {"role":"user","content":[{"type":"text","text":"b"},{"type":"image_url",{{Mark}} },{"type":"text","text":"no"}]}]}
        """, "a b")]
    [InlineData("/v1/responses", """
        {"input":[{"role":"user","content":[{"type":"input_text","text":"a","prompt_cache_breakpoint":{"mode":"explicit"}},{"text":"no"}]}]}
        """, "a")]
    [InlineData(Converse, """
        {"system":[{"text":"a"},{"cachePoint":{"type":"default"}}],
         "messages":[{"role":"user","content":[{"text":"no"},{"text":"b"},{"cachePoint":{"type":"default"}},{"text":"no"}]}]}
        """, "a b")]
    [InlineData("/v1/messages", $$"""{ {{Mark}},"messages":[{"role":"user","content":"no"}]}""", "")]
    public void Breakpoint_FallsToTheLastTextUpToIt(string path, string json, string expected) => Assert.Equal(
        expected,
        string.Join(' ', Reading.Parts(Reading.Prompt(path, json)).Where(part => part.Facts.EndsCachedPrefix).Select(part => part.Text)));

    [Theory]
    [InlineData("/v1/messages", """{"citations":{"enabled":true},"type":"document","source":{"type":"text","data":"a"}}""", "cited")]
    [InlineData("/v1/messages", """{"type":"document","source":{"type":"text","data":"a"},"citations":{"enabled":false}}""", null)]
    [InlineData("/v1/messages", """
        {"type":"tool_result","content":[{"type":"search_result","content":[{"type":"text","text":"a"}],"citations":{"enabled":true}}]}
        """, "cited")]
    [InlineData("/v1/messages", """{"type":"mcp_tool_result","content":"a"}""", "server-tool")]
    [InlineData("/v1/messages", """{"type":"tool_result","content":"a"}""", null)]
    [InlineData(Converse, """{"document":{"citations":{"enabled":true},"source":{"text":"a"}}}""", "cited")]
    [InlineData(Converse, """{"searchResult":{"content":[{"text":"a"}],"citations":{"enabled":true}}}""", "cited")]
    [InlineData(Converse, """{"document":{"source":{"text":"a"}}}""", null)]
    [InlineData(Converse, """{"guardContent":{"text":{"text":"a","qualifiers":["grounding_source"]}}}""", "guarded")]
    public void Block_SaysWhyItMustNotBeEdited(string path, string block, string? reason) => Assert.Equal(
        reason, Reading.Prompt(path, $$"""{"messages":[{"role":"user","content":[{{block}}]}]}""")[0].FactsOf(0).ReadOnlyReason);

    [Theory]
    [InlineData("/v1/responses", """{"input":[{"type":"mcp_call","name":"f","arguments":"{}","output":"a"}]}""")]
    [InlineData("/v1/models/m:generateContent", """{"contents":{"parts":{"codeExecutionResult":{"output":"a"}}}}""")]
    [InlineData("/v1beta/interactions", """{"input":[{"type":"code_execution_result","result":"a"}]}""")]
    public void ResultOfTheProvidersOwnTool_IsReadOnly(string path, string json) =>
        Assert.Equal("server-tool", Reading.Prompt(path, json)[0].FactsOf(0).ReadOnlyReason);
}
