using Vista.Yarp.Formats;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Tests.Formats;

public sealed class PromptReadingTests
{
    [Fact]
    public void OpenAIChat_TakesFieldsInAnyOrder() => Assert.Equal(
        ["System:rules", "User?:one|two", "Assistant:", "Assistant:said", "Tool:result", "Assistant:odd role"],
        Reading.Messages(Samples.ChatPath, """
            {"tools":[{"role":"user","content":"no"}],"messages":[
              {"content":"rules","r\u006fle":"developer"},
              {"content":[{"text":"one","type":"text"},{"text":"no","type":"image_url","image_url":{"url":"x"}},
                  {"type":"text","text":"two"}],
               "role":"us\u0065r"},
              {"role":"assistant","content":null,"tool_calls":[{"function":{"arguments":"no"}}]},
              {"role":"assistant","reasoning_content":"no","content":"said"},
              {"role":"tool","content":"result"}, null, 7, [], {"role":"critic","content":"odd role"}]}
            """));

    [Fact]
    public void OpenAIResponses_TakesNoTextFromReasoningAndCalls() => Assert.Equal(
        ["System:rules", "Assistant?:", "User:ask", "Assistant:said", "Assistant:", "Tool:result", "Tool:more"],
        Reading.Messages("/v1/responses", """
            {"input":[{"content":"ask","role":"user"},
              {"content":[{"type":"reasoning_text","text":"no"},{"text":"no"}],"summary":[{"text":"no"}],"type":"reasoning"},
              {"type":"message","role":"assistant","content":[{"type":"output_text","text":"said"},{"type":"refusal","refusal":"no"}]},
              {"type":"function_call","arguments":"no"},{"output":"result","type":"function_call_output"},
              {"type":"custom_tool_call_output","output":[{"type":"input_text","text":"more"}]}],
             "text":{"format":{"type":"text"}},"prompt":{"id":"no"},"instructions":"rules"}
            """));

    [Fact]
    public void Anthropic_TakesResultsAndDocumentsAsTools() => Assert.Equal(
        ["System:rules", "Assistant:said", "Tool?[2,1,][3,0,]:result|nested|paper", "User:ask"],
        Reading.Messages("/v1/messages", """
            {"messages":[
              {"role":"assistant","content":[{"type":"thinking","thinking":"no"},{"data":"no","type":"redacted_thinking"},
                {"type":"text","text":"said"},{"type":"tool_use","input":{"text":"no"}}]},
              {"content":[{"content":"result","type":"tool_result"},
                {"type":"tool_result","content":[{"type":"text","text":"nested"},{"type":"image","source":{"data":"no","type":"base64"}}]},
                {"source":{"data":"paper","type":"text"},"type":"document"},{"type":"document","source":{"type":"base64","data":"no"}},
                {"text":"ask","cache_control":{"type":"ephemeral"},"type":"text"}],"role":"user"}],
             "system":"rules"}
            """));

    [Fact]
    public void Gemini_TakesSnakeCaseAndLoneValues() => Assert.Equal(
        ["System:rules", "User:ask", "Assistant:said", "User?:", """Tool:{"a":"result","b":[{"c":"deep"}]}"""],
        Reading.Messages("/v1/models/m:generateContent", """
            {"contents":[{"parts":{"text":"ask"}},
              {"parts":[{"text":"no","thought":true},{"text":"said"},{"functionCall":{"args":{"text":"no"}}}],"role":"model"},
              {"role":"user","parts":[{"inlineData":{"data":"no"}},
                  {"functionResponse":{"name":"no","response":{"a":"result","b":[{"c":"deep"}]}}}]}],
             "system_instruction":{"role":"user","parts":{"text":"rules"}}}
            """));

    [Fact]
    public void Bedrock_TakesResultsAndDocumentsAsTools() => Assert.Equal(
        ["""Tool?[2,1,name]:result|{"a":"field"}|paper""", "User:guarded|ask"],
        Reading.Messages("/model/m/converse", """
            {"messages":[{"content":[{"toolResult":{"content":[{"text":"result"},{"json":{"a":"field"}},
                {"image":{"source":{"bytes":"no"}}}]}},
              {"document":{"name":"name","source":{"text":"paper"}}},
              {"guardContent":{"text":{"text":"guarded"}}},{"text":"ask"}],"role":"user"}]}
            """));

    [Fact]
    public void ByteOrderMarkEscapesAndHalfAPair_AreRead() => Assert.Equal(
        ["User:a\n\"é\"/\\ \ud83d é🙂"], Reading.Messages("/v1/responses", "\uFEFF" + """{"input":"a\n\"\u00e9\"\/\\ \ud83d é🙂"}"""));

    [Fact]
    public void TextTooLongToPool_IsDecodedAlike()
    {
        var text = string.Concat(Enumerable.Repeat("é\n🙂\"x", 40_000));

        Assert.Equal(["User:" + text], Reading.Messages(Samples.ChatPath, Samples.Chat(text)));
    }

    [Theory]
    [InlineData("/api/generate", """{"prompt":"a","raw":true}""", true)]
    [InlineData("/api/generate", """{"prompt":"a","suffix":"b"}""", true)]
    [InlineData("/api/generate", """{"prompt":"a","suffix":"","raw":false}""", false)]
    [InlineData("/v1/completions", """{"prompt":[[1,2]]}""", true)]
    public void PreformattedPrompt_IsRaw(string path, string body, bool isRaw) =>
        Assert.Equal(isRaw, PromptReader.Read(Encoding.UTF8.GetBytes(body), Reading.FormatOf(path), maxDepth: 8).Prompt!.IsRaw);

    [Theory]
    [InlineData("/openai/v1/responses", "https://contoso.openai.azure.com/", "azure.ai.openai")]
    [InlineData("/openai/v1/responses", "https://api.openai.com/", "openai")]
    [InlineData("/anthropic/v1/messages", "https://contoso.services.ai.azure.com/", "anthropic")]
    public void Destination_NamesAzure(string path, string address, string provider) =>
        Assert.Equal(provider, Azure.ByAddress(WireFormats.Match(path)!, address).Provider);

    [Theory]
    [InlineData("/openai/v1/chat/completions/", "openai chat ")]
    [InlineData("/openai/deployments/prod/chat/completions", "azure.ai.openai chat prod")]
    [InlineData("/v1/completions", "openai text_completion ")]
    [InlineData("/anthropic/v1/messages", "anthropic chat ")]
    [InlineData("/v1beta/models/gemini-pro:streamGenerateContent", "gcp.gemini generate_content gemini-pro")]
    [InlineData("/v1/projects/p/locations/l/publishers/google/models/g:generateContent", "gcp.vertex_ai generate_content g")]
    [InlineData("/model/arn:aws:bedrock:profile%2Fus.nova:0/converse-stream", "aws.bedrock chat arn:aws:bedrock:profile/us.nova:0")]
    [InlineData("/ollama/api/generate", "ollama text_completion ")]
    [InlineData("/v1/publishers/anthropic/models/claude@1:streamRawPredict", "gcp.vertex_ai chat claude@1")]
    [InlineData("/v1/publishers/mistralai/models/mistral-small:rawPredict", "gcp.vertex_ai chat mistral-small")]
    [InlineData("/model/anthropic.claude-x/invoke-with-response-stream", "aws.bedrock chat anthropic.claude-x")]
    [InlineData("/cohere/v2/chat", "cohere chat ")]
    [InlineData("/v1beta/interactions", "gcp.gemini generate_content ")]
    [InlineData("/v1beta1/projects/p/locations/global/interactions", "gcp.vertex_ai generate_content ")]
    [InlineData("/bot/interactions", null)]
    [InlineData("/v1/publishers/anthropic/models/count-tokens:rawPredict", null)]
    [InlineData("/v1/publishers/mistralai/models/mistral-ocr-2505:rawPredict", null)]
    [InlineData("/v1/projects/p/locations/l/endpoints/7:rawPredict", null)]
    [InlineData("/v1/messages/count_tokens", null)]
    [InlineData("/v1/messages/batches", null)]
    [InlineData("/v1/threads/t/messages", null)]
    [InlineData("/v1/responses/input_tokens", null)]
    [InlineData("/v1beta/models/g:countTokens", null)]
    [InlineData("/v1/embeddings", null)]
    [InlineData("/model/converse", null)]
    public void Path_NamesTheProviderOperationAndModel(string path, string? expected) =>
        Assert.Equal(expected, WireFormats.Match(path) is { } found ? $"{found.Provider} {found.Operation} {found.Model}" : null);
}
