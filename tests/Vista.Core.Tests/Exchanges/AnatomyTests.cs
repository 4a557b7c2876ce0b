using CsCheck;
using Vista.Exchanges;

namespace Vista.Core.Tests.Exchanges;

public sealed class AnatomyTests
{
    private const string Passage = "The harbour was deepened in 1911, and the first ferry to the islands sailed from it a year later. ";

    private static readonly ExchangeRequest Request = new()
    {
        Tools = [new("search", 400)],
        Messages =
        [
            new(MessageRole.System, "Be brief."),
            new(MessageRole.User, "Hello."),
            new(MessageRole.Assistant, "Hello."),
            new(MessageRole.User, $"Context:\n{string.Concat(Enumerable.Repeat(Passage, 20))}\n\nQuestion: When did the first ferry sail?"),
            new(MessageRole.Tool, """{"year": 1912}"""),
        ],
    };

    [Fact]
    public void Parts_HaveEveryKindAndTheCacheCoversTheStart()
    {
        var parts = Read(Request).Scale(new() { InputTokens = 600, CacheReadTokens = 50 });

        Assert.Equal(Enum.GetValues<PartKind>(), parts.Select(part => part.Kind));
        Assert.Equal(PartKind.Passages, parts.MaxBy(part => part.Tokens).Kind);
        Assert.Equal(PartKind.Tools, Assert.Single(parts, part => part.Cached > 0).Kind);
    }

    [Fact]
    public void Parts_AddUpToTheProvidersCounts()
    {
        var anatomy = Read(Request);
        Gen.Select(Gen.Long[0, 100_000], Gen.Long[-5, 100_000]).SampleSeeded(counts =>
        {
            var parts = anatomy.Scale(new() { InputTokens = counts.Item1, CacheReadTokens = counts.Item2 });

            Assert.Equal((counts.Item1, Math.Clamp(counts.Item2, 0, counts.Item1)),
                (parts.Sum(part => part.Tokens), parts.Sum(part => part.Cached)));
        }, cases: 200);
    }

    [Fact]
    public void Image_IsNotChargedToTheText()
    {
        var anatomy = Read(new() { Messages = [new(MessageRole.User, "What is this?") { HasUnreadContent = true }] });

        Assert.InRange(anatomy.Scale(new() { InputTokens = 1000 }).Single(part => part.Kind == PartKind.Other).Tokens, 985, 999);
    }

    private static Anatomy Read(ExchangeRequest request) =>
        new VistaPipeline().Begin(request with { IsTrial = true }, VistaAnalyzer.Default).Complete(new()).Anatomy!;
}
