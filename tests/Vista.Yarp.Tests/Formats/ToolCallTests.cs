using System.Text.Json;

namespace Vista.Yarp.Tests.Formats;

/// <summary>Each request calls <c>find</c> and then <c>read</c>. Where there are ids, the results come in the other order.</summary>
public sealed class ToolCallTests
{
    private const string Gemini = "/v1/models/m:generateContent";
    private const string Converse = "/model/m/converse";
    private const string Interactions = "/v1beta/interactions";

    private const string Chat = """
        {"messages":[{"role":"assistant","content":null,"tool_calls":[
            {"id":"1","type":"function","function":{"name":"find","arguments":"{\"q\":\"é\"}"}},
            {"function":{"arguments":"{}","name":"read"},"id":"2"}]},
          {"role":"tool","tool_call_id":"2","content":"B"},{"content":[{"type":"text","text":"A"}],"tool_call_id":"1","role":"tool"}]}
        """;

    private const string Claude = """
        {"messages":[{"role":"assistant","content":[{"type":"tool_use","id":"1","name":"find","input":{"q":"é"}},
            {"input":{},"name":"read","id":"2","type":"tool_use"}]},
          {"role":"user","content":[{"type":"tool_result","tool_use_id":"2","content":"B"},
            {"content":[{"type":"text","text":"A"}],"tool_use_id":"1","type":"tool_result"}]}]}
        """;

    [Theory]
    [InlineData(Samples.ChatPath, Chat)]
    [InlineData("/v2/chat", Chat)]
    [InlineData("/v1/messages", Claude)]
    [InlineData("/model/anthropic.claude/invoke", Claude)]
    [InlineData("/v1/responses", """
        {"input":[{"type":"function_call","call_id":"1","id":"x","name":"find","arguments":"{\"q\":\"é\"}"},
          {"id":"y","call_id":"2","name":"read","input":"{}","type":"custom_tool_call"},
          {"type":"custom_tool_call_output","call_id":"2","output":"B"},{"type":"function_call_output","call_id":"1","output":"A"}]}
        """)]
    [InlineData(Gemini, """
        {"contents":[{"role":"model","parts":[{"functionCall":{"name":"find","args":{"q":"é"}}},
            {"function_call":{"name":"read","args":{}}}]},
          {"parts":[{"functionResponse":{"name":"read","response":"B"}},{"function_response":{"response":"A","name":"find"}}]}]}
        """)]
    [InlineData(Interactions, """
        {"input":[{"type":"function_call","id":"1","name":"find","arguments":{"q":"é"}},
          {"type":"function_call","id":"2","name":"read","arguments":{}},{"type":"function_result","call_id":"2","result":"B"},
          {"type":"function_result","call_id":"1","result":[{"type":"text","text":"A"}]}]}
        """)]
    [InlineData(Converse, """
        {"messages":[{"role":"assistant","content":[{"toolUse":{"toolUseId":"1","name":"find","input":{"q":"é"}}},
            {"toolUse":{"toolUseId":"2","name":"read","input":{}}}]},
          {"role":"user","content":[{"toolResult":{"toolUseId":"2","content":[{"text":"B"}]}},
            {"toolResult":{"content":[{"text":"A"}],"toolUseId":"1"}}]}]}
        """)]
    [InlineData("/api/chat", """
        {"messages":[{"role":"assistant","tool_calls":[{"function":{"name":"find","arguments":{"q":"é"}}},
            {"function":{"name":"read","arguments":{}}}]},
          {"role":"tool","tool_name":"read","content":"B"},{"role":"tool","content":"A"}]}
        """)]
    public void Results_KnowTheirCalls(string path, string json)
    {
        ToolCall find = new("find", """{"q":"é"}""", 9), read = new("read", "{}", 2);

        var messages = Reading.Prompt(path, json);

        Assert.Equal([find, read], messages.Where(message => message.Role == MessageRole.Assistant).SelectMany(turn => turn.ToolCalls));
        Assert.Equal([("B", read), ("A", find)], Reading.Parts(messages).Select(part => (part.Text, part.Facts.ResultOf)));
    }

    [Fact]
    public void WithoutIds_AnEmptyResultTakesItsCall_AndAnUnansweredCallIsForgotten()
    {
        var messages = Reading.Prompt("/api/chat", """
            {"messages":[{"role":"assistant","tool_calls":[{"function":{"name":"f","arguments":1}},{"function":{"name":"f","arguments":2}},
                {"function":{"name":"f","arguments":3}}]},
              {"role":"tool","content":""},{"role":"tool","content":"a"},
              {"role":"assistant","function_call":{"name":"f","arguments":"4"}},{"role":"function","name":"f","content":"b"},
              {"role":"tool","name":"kept","content":"c"},{"role":"tool","tool_call_id":"kept","content":"d"}]}
            """);

        Assert.Equal(["f2", "f4", "kept", ""], Reading.Parts(messages).Select(part => part.Facts.ResultOf).Select(
            call => call?.Name + call?.Arguments));
    }

    [Theory, InlineData("a"), InlineData("é\n"), InlineData("🙂")]
    public void HugeArguments_KeepTheirStartAndSize(string piece)
    {
        var arguments = "x" + string.Concat(Enumerable.Repeat(piece, 50_000));
        var json = $$$"""{"messages":[{"function_call":{"name":"write","arguments":{{{JsonSerializer.Serialize(arguments)}}}}}]}""";

        var call = Assert.Single(Reading.Prompt(Samples.ChatPath, json)[0].ToolCalls);

        Assert.Equal(arguments.Length, call.Length);
        Assert.Equal(arguments[..(ToolCall.MaxArgumentsLength - (piece == "🙂" ? 1 : 0))], call.Arguments);
    }

    [Theory]
    [InlineData(Samples.ChatPath, """
        {"choices":[{"message":{"tool_calls":[{"id":"1","function":{"name":"find","arguments":"{\"q\":1}"}},
          {"id":"2","function":{"name":"read","arguments":"{}"}}]}},{"message":{"tool_calls":[{"function":{"name":"no"}}]}}]}
        """)]
    [InlineData(Samples.ChatPath, """
        {"choices":[{"delta":{"tool_calls":[{"index":0,"id":"1","function":{"name":"find","arguments":"{\"q"}}]}}]}
        {"choices":[{"delta":{"tool_calls":[{"index":1,"id":"2","function":{"name":"read","arguments":"{}"}}]}}]}
        {"choices":[{"delta":{"tool_calls":[{"index":0,"function":{"arguments":"no"}}]},"index":1}]}
        {"choices":[{"delta":{"tool_calls":[{"index":0,"function":{"arguments":"\":1}"}}]}}]}
        """)]
    [InlineData("/v1/responses", """
        {"type":"response.output_item.added","item":{"type":"function_call","call_id":"1","name":"find","arguments":""}}
        {"type":"response.output_item.done","item":{"type":"function_call","call_id":"1","name":"find","arguments":"{\"q\":1}"}}
        {"type":"response.completed","response":{"output":[{"type":"function_call","call_id":"1","name":"find","arguments":"{\"q\":1}"},
          {"type":"function_call","call_id":"2","name":"read","arguments":"{}"}]}}
        """)]
    [InlineData("/v1/messages", """
        {"content_block":{"type":"tool_use","id":"1","name":"find","input":{}}} {"delta":{"partial_json":"{\"q"}}
        {"delta":{"partial_json":"\":1}"}} {"content_block":{"type":"tool_use","id":"2","name":"read","input":{}}}
        """)]
    [InlineData(Gemini, """
        {"candidates":[{"content":{"parts":[{"functionCall":{"name":"find","args":{"q":1}}},{"functionCall":{"name":"read","args":{}}}]}}]}
        """)]
    [InlineData(Interactions, """
        {"step":{"type":"function_call","id":"1","name":"find","arguments":{}}} {"delta":{"type":"arguments_delta","arguments":"{\"q\":1}"}}
        {"interaction":{"steps":[{"type":"function_call","id":"1","name":"find","arguments":{"q":1}},
          {"type":"function_call","id":"2","name":"read","arguments":{}}]}}
        """)]
    [InlineData(Converse, """
        {"start":{"toolUse":{"toolUseId":"1","name":"find"}}} {"delta":{"toolUse":{"input":"{\"q\":1}"}}}
        {"output":{"message":{"content":[{"toolUse":{"toolUseId":"2","name":"read","input":{}}}]}}}
        """)]
    [InlineData("/api/chat", """
        {"message":{"tool_calls":[{"function":{"name":"find","arguments":{"q":1}}},{"function":{"name":"read","arguments":{}}}]}}
        """)]
    [InlineData("/v2/chat", """
        {"delta":{"message":{"tool_calls":{"id":"1","function":{"name":"find","arguments":""}}}}}
        {"delta":{"message":{"tool_calls":{"function":{"arguments":"{\"q\":1}"}}}}}
        {"delta":{"message":{"tool_calls":{"id":"2","function":{"name":"read","arguments":"{}"}}}}}
        """)]
    public void Answer_NamesAndMeasuresEachCallOnce(string path, string events) =>
        Assert.Equal([new("find", "", 7), new("read", "", 2)], Reading.Answer(path, events).ToolCalls);
}
