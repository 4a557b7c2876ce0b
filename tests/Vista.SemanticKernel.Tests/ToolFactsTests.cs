using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Microsoft.SemanticKernel.Connectors.OpenAI;
using Vista.Exchanges;
using Vista.SemanticKernel.Contents;
using Vista.SemanticKernel.Prompts;

namespace Vista.SemanticKernel.Tests;

public sealed class ToolFactsTests
{
    [Theory, InlineData(false), InlineData(true)]
    public async Task ToolLoop_ReportsTheToolsTheCallsAndTheUser(bool stream)
    {
        using var recorder = new Recorder();
        var kernel = new Provider(Reply.Calling("tools-lookup"), "Done.").Kernel().Build().WithLookup();
        var chat = kernel.GetRequiredService<IChatCompletionService>().WithVista(recorder.Watch);
        var settings = new OpenAIPromptExecutionSettings { FunctionChoiceBehavior = FunctionChoiceBehavior.Auto(), User = "u" };
        ChatHistory history = [new(AuthorRole.User, "Look it up.")];

        await (stream
            ? chat.GetStreamingChatMessageContentsAsync(history, settings, kernel, Clients.Token).ToListAsync(Clients.Token).AsTask()
            : (Task)chat.GetChatMessageContentsAsync(history, settings, kernel, Clients.Token));

        var request = recorder.Reports[1].Request;
        Assert.Equal([new("tools-lookup", "", 2)], recorder.Reports[0].Answer!.ToolCalls);
        Assert.Equal(("tools-lookup", "u"), (Assert.Single(request.Tools).Name, request.User));
        Assert.Equal(new() { ResultOf = new("tools-lookup", "{}", 2), ReadOnlyReason = "tool-loop" }, request.Messages[2].FactsOf(0));
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task EditedResult_IsSent_AndTheCallersStays(bool isWrittenTwice)
    {
        var provider = new Provider();
        var call = new FunctionCallContent("lookup", "tools", "1", new() { ["q"] = "pier" });
        var result = new FunctionResultContent(call, isWrittenTwice ? """{"text":"Keep. Drop."}""" : new { text = "Keep. Drop." });
        ChatHistory history = [new(AuthorRole.User, "Look."), new(AuthorRole.Assistant, [call]), result.ToChatMessage()];
        if (isWrittenTwice)
        {
            history[2].Content = (string?)result.Result;
        }

        var read = KernelMessages.Read(history);
        var edited = KernelMessages.Edit(history, [Edits.Replacing(read, 2, 0, @"Drop\.", "[…]")]);
        await provider.Kernel().Build().ChatAsync(false, [.. edited]);

        Assert.Equal(new ToolCall("tools-lookup", """{"q":"pier"}""", 12), read[2].FactsOf(0).ResultOf);
        Assert.Equal("""{"text":"Keep. […]"}""", provider.Only.Texts[2]);
        Assert.Equal("""{"text":"Keep. […]"}""", Assert.Single(KernelMessages.Read(edited)[2].Parts));
        Assert.Equal(read[2].Parts, KernelMessages.Read(history)[2].Parts);
    }

    [Theory]
    [InlineData("One &amp; two. Drop. Three. Drop.")]
    [InlineData("<![CDATA[One & two. Drop. Three. Drop.]]>")]
    [InlineData("<text>One &amp; two. Drop. Three. Drop.</text>")]
    public void InsertionInARenderedPrompt_IsEncoded(string content)
    {
        const string Mark = "[…] </message> & ]]>";
        var prompt = new RenderedPrompt($"<message role=\"user\">{content}</message>");

        var edited = new RenderedPrompt(prompt.Edit([Edits.Replacing(prompt.Messages, 0, 0, @"Drop\. |\.$", Mark)])!);

        Assert.Equal([$"One & two. {Mark}Three. Drop{Mark}"], Assert.Single(edited.Messages).Parts);
    }
}
