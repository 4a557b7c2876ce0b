using Microsoft.Extensions.AI;
using UserChatMessage = OpenAI.Chat.UserChatMessage;

namespace Vista.Extensions.AI.Tests;

public sealed class RequestTests
{
    private static readonly Uri Picture = new("https://example.com/a/the-tree.png");

    private readonly Provider _provider = new();

    [Theory, InlineData(false), InlineData(true)]
    public async Task StrippingOff_RequestIsByteIdentical(bool stream)
    {
        await _provider.Pipeline().Build().AskAsync(stream, Conversation(), new() { Instructions = Texts.System });
        await _provider.Pipeline().UseVista().Build()
            .AskAsync(stream, Conversation(), new ChatOptions { Instructions = Texts.System }.WithVista(options => options.TopWords = 3));

        Assert.Equal(_provider.Requests[0].Body, _provider.Requests[1].Body);
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task StrippingOn_OnlyTheCallersTextChanges(bool stream)
    {
        await _provider.Pipeline().UseVista(Texts.Strip).Build().AskAsync(stream, Conversation(), new() { Instructions = Texts.System });
        await _provider.Pipeline().Build()
            .AskAsync(stream, Conversation(Texts.Stripped(Texts.Question)), new() { Instructions = Texts.Stripped(Texts.System) });

        Assert.Equal(_provider.Requests[1].Body, _provider.Requests[0].Body);
    }

    [Fact]
    public async Task StrippingOn_CallersObjectsAreUnchanged()
    {
        var (messages, options) = (Conversation(), new ChatOptions { Instructions = Texts.System });
        var contents = messages.SelectMany(message => message.Contents).ToList();

        await _provider.Pipeline().UseVista(Texts.Strip).Build().AskAsync(false, messages, options);

        Assert.Equal(contents, messages.SelectMany(message => message.Contents));
        Assert.Equal(Texts.Question, messages[0].Text);
        Assert.Equal(Texts.System, options.Instructions);
    }

    [Fact]
    public async Task DryRun_SendsTheOriginalAndReportsTheSaving()
    {
        var client = _provider.Pipeline().UseVista(options => (options.Strip, options.Stripping.DryRun) = (Texts.Level, true)).Build();

        var response = await client.AskAsync(false, Texts.Question);

        Assert.Equal([Texts.Question], _provider.Only.Texts);
        Assert.True(response.GetVistaReport()!.TokensSaved > 0);
    }

    [Fact]
    public async Task ProvidersOwnMessage_IsSentWholeAndClaimsNoSaving()
    {
        var message = new ChatMessage(ChatRole.User, Texts.Question) { RawRepresentation = new UserChatMessage(Texts.Question) };

        var report = (await _provider.Pipeline().UseVista(Texts.Strip).Build().AskAsync(false, [message])).GetVistaReport()!;

        Assert.Equal([Texts.Question], _provider.Only.Texts);
        Assert.Equal(0, report.TokensSaved);
        Assert.Contains("raw", report.Skipped);
    }

    [Fact]
    public async Task LazyMessages_AreEnumeratedOnce()
    {
        var passes = 0;
        var messages = Enumerable.Range(0, 1).Select(_ => new ChatMessage(ChatRole.User, $"Pass {++passes}"));

        await _provider.Pipeline().UseVista().Build().AskAsync(false, messages);

        Assert.Equal(["Pass 1"], _provider.Only.Texts);
    }

    [Fact]
    public async Task Override_AppliesToOneCallAndIsHiddenFromTheClient()
    {
        List<ChatOptions?> seen = [];
        var client = _provider.Pipeline().UseVista().Use((messages, options, next, token) =>
        {
            seen.Add(options);
            return next(messages, options, token);
        }).Build();

        await client.AskAsync(false, Texts.Question, new ChatOptions().WithVista(Texts.Strip));
        await client.AskAsync(false, Texts.Question);

        Assert.Equal([Texts.Stripped(Texts.Question), Texts.Question], _provider.Requests.Select(request => request.Texts[0]));
        Assert.Null(seen[0]!.AdditionalProperties);
    }

    private static List<ChatMessage> Conversation(string question = Texts.Question) =>
    [
        new(ChatRole.User, [new UriContent(Picture, "image/png"), new TextContent(question)]) { AuthorName = "ada" },
        new(ChatRole.Assistant, [new TextContent(Texts.Question), new FunctionCallContent("call_0", "lookup")]),
        new(ChatRole.Tool, [new FunctionResultContent("call_0", Texts.Source)]),
    ];
}
