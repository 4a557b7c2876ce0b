namespace Vista.Yarp.Tests.Formats;

public sealed class TokenCountTests
{
    [Theory]
    [InlineData(""" "total_tokens":65,"completion_tokens_details":{"reasoning_tokens":4}""", 60, 5, null)]
    [InlineData(""" "total_tokens":465,"completion_tokens_details":{"reasoning_tokens":400}""", 60, 405, null)]
    [InlineData(""" "total_tokens":68,"completion_tokens_details":{"reasoning_tokens":3}""", 60, 8, null)]
    [InlineData(""" "total_tokens":65,"completion_tokens_details":{"reasoning_tokens":6}""", 60, 5, null)]
    [InlineData(""" "completion_tokens_details":{"reasoning_tokens":400}""", 60, 405, null)]
    [InlineData(""" "total_tokens":665""", 60, 605, null)]
    [InlineData(""" "total_tokens":0""", 60, 5, null)]
    [InlineData(""" "total_tokens":65,"reasoning_tokens":400""", 60, 405, null)]
    [InlineData(""" "total_tokens":65,"reasoning_tokens":3""", 60, 5, null)]
    [InlineData(""" "prompt_cache_hit_tokens":48,"prompt_cache_miss_tokens":12""", 60, 5, 48)]
    [InlineData(""" "cached_tokens":48,"prompt_tokens_details":{"cached_tokens":0}""", 60, 5, 48)]
    [InlineData(""" "num_cached_tokens":48,"prompt_tokens_details":null""", 60, 5, 48)]
    [InlineData(""" "total_tokens":65,"cache_read_input_tokens":48""", 60, 5, 48)]
    [InlineData(""" "total_tokens":115,"cache_read_input_tokens":48,"cache_creation_input_tokens":2""", 110, 5, 48)]
    [InlineData(""" "cache_read_input_tokens":900""", 960, 5, 900)]
    public void CompatibleServersUsage_IsCountedOnce(string fields, int input, int output, int? cached) => Assert.Equal(
        (input, output, cached), Counts(Samples.ChatPath, $$"""{"usage":{"prompt_tokens":60,"completion_tokens":5,{{fields}} } }"""));

    [Theory]
    [InlineData(Samples.ChatPath, """{"x_groq":{"usage":{"prompt_tokens":60,"completion_tokens":30}}}""")]
    [InlineData(Samples.ChatPath, """{"usage":{"prompt_tokens":60,"total_tokens":90},"x_groq":{"usage":{"sram_cached_tokens":1}}}""")]
    [InlineData(Samples.ChatPath, """{"choices":[{"usage":{"prompt_tokens":60,"completion_tokens":30}}]}{"usage":{"prompt_tokens":0}}""")]
    [InlineData("/v1/responses", """{"usage":{"input_tokens":60,"output_tokens":10,"total_tokens":90}}""")]
    [InlineData("/v1/messages", """{"message":{"usage":{"input_tokens":60}}}{"usage":{"input_tokens":0,"output_tokens":30}}""")]
    [InlineData("/v1/messages", """{"usage":{"input_tokens":60,"output_tokens":30,"iterations":[]}}""")]
    [InlineData("/v1/models/m:generateContent", """
        {"usageMetadata":{"promptTokenCount":10,"toolUsePromptTokenCount":50,"candidatesTokenCount":20,"thoughtsTokenCount":10}}
        """)]
    [InlineData("/v1beta/interactions", """
        {"usage":{"total_input_tokens":10,"total_tool_use_tokens":50,"total_output_tokens":20,"total_thought_tokens":10}}
        """)]
    [InlineData("/v2/chat", """{"usage":{"billed_units":{"input_tokens":60.0,"output_tokens":30.0}}}""")]
    [InlineData("/v2/chat", """{"usage":{"tokens":{"input_tokens":60,"output_tokens":30},"billed_units":{"input_tokens":5}}}""")]
    public void Usage_IsFoundWhereverItStands(string path, string json) => Assert.Equal((60, 30, null), Counts(path, json));

    [Theory]
    [InlineData("/api/chat", """{"prompt_eval_count":60,"prompt_eval_cached_count":48,"eval_count":30}""")]
    [InlineData("/model/m/converse", """{"usage":{"inputTokens":12,"outputTokens":30,"cacheReadInputTokenCount":48}}""")]
    [InlineData("/v1/messages", """
        {"message":{"usage":{"input_tokens":12,"cache_read_input_tokens":48}}}{"usage":{"cache_read_input_tokens":0,"output_tokens":30}}
        """)]
    [InlineData("/v1/messages", """
        {"usage":{"iterations":[{"type":"compaction","input_tokens":7,"cache_read_input_tokens":48,"output_tokens":20},
          {"type":"message","input_tokens":5,"output_tokens":10}],"input_tokens":5,"cache_read_input_tokens":0,"output_tokens":10}}
        """)]
    public void CachedTokens_ArePartOfTheInput(string path, string json) => Assert.Equal((60, 30, 48), Counts(path, json));

    private static (long?, long?, long?) Counts(string path, string json)
    {
        var answer = Reading.Answer(path, json);
        return (answer.InputTokens, answer.OutputTokens, answer.CacheReadTokens);
    }
}
