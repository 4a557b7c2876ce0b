using System.Text.Json;
using Anthropic.Models.Messages;
using Microsoft.Extensions.AI;
using Vista.Extensions.AI.Tests.Sdks;

namespace Vista.Extensions.AI.Tests;

public sealed class ToolFactsTests
{
    [Theory, InlineData(false), InlineData(true)]
    public async Task Report_HasTheToolsTheCallsAndTheUser(bool stream)
    {
        using var recorder = new Recorder();
        var tool = AIFunctionFactory.Create((string q) => q, "find", "Finds.");
        var options = new ChatOptions
        {
            Tools = [tool],
            ResponseFormat = ChatResponseFormat.ForJsonSchema(JsonElement.Parse("""{"type":"object"}""")),
            AdditionalProperties = new() { ["session_id"] = "s" },
            RawRepresentationFactory = _ => new OpenAI.Chat.ChatCompletionOptions { EndUserId = "u" },
        };

        await new Provider(Reply.Calling("find")).Pipeline().UseVista(recorder.Watch).Build()
            .AskAsync(stream, Loop(new { a = 1 }), options);

        var request = recorder.Only.Request;
        Assert.Equal([new("find", 10 + tool.JsonSchema.GetRawText().Length)], request.Tools);
        Assert.Equal(("u", "s", 17), (request.User, request.Session, request.ResponseFormatLength));
        Assert.Equal([new("find", """{"q":"é\"","n":[1]}""", 19)], request.Messages[1].ToolCalls);
        Assert.Equal(new() { ResultOf = request.Messages[1].ToolCalls[0], IsJson = true }, request.Messages[2].FactsOf(0));
        Assert.Equal([new("find", "", 2)], recorder.Only.Answer!.ToolCalls);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void HugeArguments_KeepTheirStartAndSize(bool isElement)
    {
        var text = new string('é', 100_000);

        var call = ToolCalls.Of("write", [new("text", isElement ? JsonElement.Parse($"\"{text}\"") : text), new("n", 1)]);

        var whole = $$"""{"text":"{{text}}","n":1}""";
        Assert.Equal(new("write", whole, whole.Length), call);
    }

    [Fact]
    public void DeferredResult_IsNotRun()
    {
        var runs = 0;

        var result = ToolResult.Of(Enumerable.Range(0, 3).Select(_ => ++runs));

        Assert.Equal((true, 0), (result.HasUnreadContent, runs));
    }

    [Fact]
    public async Task Claude_ShowsItsBreakpointsAndCacheWrites()
    {
        using var recorder = new Recorder();
        var usage = new { input_tokens = 1, output_tokens = 1, cache_creation_input_tokens = 9 };
        var provider = new Provider(
            Reply.Wire(new { id = "m", type = "message", role = "assistant", model = "m", content = Array.Empty<object>(), usage }));
        var messages = Loop("Found.");
        messages[1].Contents[0].WithCacheControl(new CacheControlEphemeral());
        var options = new ChatOptions
        {
            RawRepresentationFactory = _ => new MessageCreateParams
            {
                Model = "m",
                MaxTokens = 1,
                Messages = [],
                CacheControl = new(),
                Metadata = new() { UserID = "u" },
            },
        };

        await provider.Pipeline(Sdk.Anthropic).UseVista(recorder.Watch).Build().AskAsync(false, messages, options);

        var request = recorder.Only.Request;
        Assert.Equal([true, false, false], request.Messages.Select(message => message.FactsOf(0).EndsCachedPrefix));
        Assert.Equal((true, "u", 9), (request.CachesAutomatically, request.User, recorder.Only.Answer!.CacheWriteTokens));
    }

    [Fact]
    public async Task ErrorInAStream_HasItsMessage()
    {
        using var recorder = new Recorder();

        await new Provider(Reply.BreakingOff("So")).Pipeline().UseVista(recorder.Watch).Build().AskAsync(true, "Hello");

        Assert.Equal("Overloaded.", recorder.Only.Answer!.ErrorMessage);
    }

    [Theory]
    [InlineData("string", "Keep. ")]
    [InlineData("content", "Keep. ")]
    [InlineData("object", """{"text":"Keep. "}""")]
    public async Task EditedResult_IsSent_AndTheCallersStays(string kind, string expected)
    {
        const string Text = "Keep. Drop.";
        object result = kind switch { "string" => Text, "content" => new TextContent(Text), _ => new { text = Text } };
        var (provider, messages) = (new Provider(), Loop(result));
        var edit = Edits.Replacing(ChatMessages.Read(messages), 2, 0, @"Drop\.|\r?\n *|(?<=:) ", "");

        await provider.Pipeline().Build().AskAsync(false, new ChatPrompt(messages, null).Edit([edit]).Messages);

        Assert.Equal((expected, "1"), (provider.Only.Texts[2], provider.Only.Messages[2].GetProperty("tool_call_id").GetString()));
        Assert.Same(result, ((FunctionResultContent)messages[2].Contents[0]).Result);
    }

    [Fact]
    public void ResultThatAnEditWouldDamage_IsReadOnlyOrRefused()
    {
        var picture = Loop(new AIContent[] { new TextContent("A tree."), new DataContent(new byte[1], "image/png") });
        var (raw, json) = (Loop("Found."), Loop(new { open = false }));
        raw[2].Contents[0].RawRepresentation = new object();

        Assert.Equal("not-editable", ChatMessages.Read(picture)[2].FactsOf(0).ReadOnlyReason);
        Assert.Equal("raw", ChatMessages.Read(raw)[2].FactsOf(0).ReadOnlyReason);
        Assert.ThrowsAny<JsonException>(() => ChatMessages.Edit(json[2], Edits.Replacing(ChatMessages.Read(json), 2, 0, "false", "[…]")));
    }

    private static List<ChatMessage> Loop(object result) =>
    [
        new(ChatRole.User, "Find it."),
        new(ChatRole.Assistant, [new FunctionCallContent("1", "find", new AIFunctionArguments { ["q"] = "é\"", ["n"] = (int[])[1] })]),
        new(ChatRole.Tool, [new FunctionResultContent("1", result)]),
    ];
}
