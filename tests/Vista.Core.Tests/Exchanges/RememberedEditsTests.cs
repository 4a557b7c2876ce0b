using System.Text.Json;
using CsCheck;
using Vista.Exchanges;
using Vista.Prompts;
using static Vista.Testing.Handbook;

namespace Vista.Core.Tests.Exchanges;

public sealed class RememberedEditsTests
{
    private const string OtherQuestion = "Where must the visitors sign the book?";

    private static readonly ToolCall Search = new("search", """{"query":"invoices"}""", 20), Read = new("read_file", "{}", 2);
    private static readonly string Hits = JsonSerializer.Serialize(Passages.Select(passage => new { passage.Title, passage.Text }))
        .Replace("},{", "},\n    {", StringComparison.Ordinal);

    private static readonly PromptMessage Reply = new(MessageRole.Assistant, Answer);

    private static readonly Gen<PromptMessage> Message = Any<PromptMessage>(
        Reply,
        Reply,
        new(MessageRole.Assistant, "I will search the web.") { ToolCalls = [Search] },
        new(MessageRole.System, "Summarize the text that the user gives."),
        new(MessageRole.System, "Quote the sources in each of the answers."),
        new(MessageRole.System, $"Answer from the sources.\n\n{Material}"),
        new(MessageRole.User, Question),
        new(MessageRole.User, OtherQuestion),
        new(MessageRole.User, "Proofread the text and fix the grammar."),
        new(MessageRole.User, Prompt),
        new(MessageRole.User, Material),
        new(MessageRole.User, $"<context>\n{Material}\n</context>"),
        new(MessageRole.User, $"Observation:\n{Material}"),
        new(MessageRole.User, $"Sources:\n{Material}", Question),
        new(MessageRole.User, $"Sources:\n{Material}", Question) { Facts = [new() { EndsCachedPrefix = true }] },
        new(MessageRole.Tool, Hits) { Facts = [new() { ResultOf = Search }] },
        new(MessageRole.Tool, Hits) { Facts = [new() { ResultOf = Read }] },
        new(MessageRole.Tool, Hits) { Facts = [new() { ResultOf = Search, ReadOnlyReason = "cited" }] },
        new(MessageRole.Tool, Material) { Documents = [new(0, 1, "Handbook")] });

    private static readonly VistaAnalyzer[] Analyzers =
    [
        new(new()),
        new(new() { Stripping = { Revision = 1 } }),
        new(new() { Stripping = { Keep = { "the" } } }),
        new(new() { Stripping = { Drop = { "invoices" } } }),
        new(new() { Compression = { SystemPassages = true } }),
        new(new() { Compression = { DryRun = true } }),
    ];

    private static readonly Gen<Settings> AnySettings = Gen.Select(
        Any(Analyzers),
        Gen.Enum<StripLevel>(),
        Any(CompressLevel.Off, CompressLevel.Lossless, CompressLevel.ToRatio(0.3), CompressLevel.ToRatio(0.6)),
        Gen.Bool,
        (analyzer, strip, compress, caches) => new Settings(analyzer, strip, compress, caches));

    private static readonly Settings Usual = new(Analyzers[0], StripLevel.Balanced, CompressLevel.ToRatio(0.3), CachesAutomatically: false);

    [Theory]
    [InlineData(EditMemory.SharedBytes)]
    [InlineData(64 << 10)]
    public void Remembered_EqualsFresh_AsConversationsGrowChangeAndBranch(long bound)
    {
        var pipeline = new VistaPipeline { Memory = new(bound) };
        var step = Gen.Select(Gen.Int[0, 9], Gen.Int[0, 100], Message, AnySettings);
        Gen.Select(AnySettings, Message, step.Array[8, 14]).SampleSeeded(
            run =>
            {
                var (settings, first, steps) = run;
                List<PromptMessage> messages = [first, Reply];
                foreach (var (kind, place, message, other) in steps)
                {
                    var at = place % messages.Count;
                    (messages, settings) = kind switch
                    {
                        0 => ([.. messages[..at], message], settings),
                        1 => ([.. messages[..at], message, .. messages[(at + 1)..]], settings),
                        2 => (messages, settings with { Analyzer = other.Analyzer }),
                        3 => (messages, settings with { Strip = other.Strip }),
                        4 => (messages, settings with { Compress = other.Compress, CachesAutomatically = other.CachesAutomatically }),
                        _ => ((List<PromptMessage>)[.. messages, message], settings),
                    };

                    Assert.Equal(Fresh(messages, settings), Outcome(pipeline, messages, settings));
                    Assert.InRange(pipeline.Memory.Bytes, 0, bound);
                }
            },
            40);

        Assert.True(pipeline.Memory.Hits > 100);
    }

    [Fact]
    public void Documents_AreCutForTheQuestionThatFollowsThem()
    {
        var pipeline = new VistaPipeline { Memory = new(EditMemory.SharedBytes) };
        PromptMessage[] start = [new(MessageRole.User, "Hello"), Reply, new(MessageRole.Tool, Material) { Documents = [new(0, 1)] }];
        PromptMessage[][] prompts = [start, [.. start, new(MessageRole.User, Question)], [.. start, new(MessageRole.User, OtherQuestion)]];

        Assert.Equal(prompts.Select(prompt => Fresh(prompt, Usual)), prompts.Select(prompt => Outcome(pipeline, prompt, Usual)));
    }

    [Fact]
    public void ConversationsThatNeverComeBack_LeaveOneThatDoes()
    {
        var pipeline = new VistaPipeline { Memory = new(64 << 10) };
        PromptMessage[] Chat(int number) => [new(MessageRole.User, $"{Question} {number}"), Reply, new(MessageRole.User, OtherQuestion)];
        Outcome(pipeline, Chat(0), Usual);
        Outcome(pipeline, Chat(0), Usual);
        var hits = pipeline.Memory.Hits;

        Enumerable.Range(1, 200).ToList().ForEach(number => Outcome(pipeline, Chat(number), Usual));
        Outcome(pipeline, Chat(0), Usual);

        Assert.Equal((4, 8), (hits, pipeline.Memory.Hits));
        Assert.InRange(pipeline.Memory.Bytes, 30 << 10, 64 << 10);
    }

    [Fact]
    public void OneOffPrompt_IsNotRemembered()
    {
        var pipeline = new VistaPipeline { Memory = new(EditMemory.SharedBytes) };

        Outcome(pipeline, [new(MessageRole.User, Prompt)], Usual);

        Assert.Equal(0, pipeline.Memory.Bytes);
    }

    [Fact]
    public void Hash_TellsApartMessagesThatDifferInAnyWay()
    {
        var padding = new string('é', 10_000);
        PromptMessage[] messages =
        [
            new(MessageRole.User, "ab"), new(MessageRole.Tool, "ab"), new(MessageRole.User, "a", "b"), new(MessageRole.User, "ab", ""),
            new(MessageRole.User, "a\ud800"), new(MessageRole.User, "a\ud801"), new(MessageRole.User, "a\ufffd"),
            new(MessageRole.User, $"a{padding}b"), new(MessageRole.User, $"b{padding}b"), new(MessageRole.User, $"a{padding}a"),
            new(MessageRole.User, "ab") { HasUnreadContent = true },
            .. new ToolCall[] { new("a", "b", 1), new("b", "b", 1), new("a", "a", 1), new("a", "b", 2) }
                .Select(call => new PromptMessage(MessageRole.User, "ab") { ToolCalls = [call] }),
            .. new AttachedDocument[] { new(0, 1), new(1, 1), new(0, 0), new(0, 1, "") }
                .Select(document => new PromptMessage(MessageRole.User, "ab") { Documents = [document] }),
            .. new PartFacts[] { new(), new() { IsJson = true }, new() { EndsCachedPrefix = true }, new() { ReadOnlyReason = "" } }
                .Append(new() { ResultOf = Search }).Select(facts => new PromptMessage(MessageRole.User, "ab") { Facts = [facts] }),
        ];

        Assert.Distinct(messages.Select(message => PrefixHasher.Hash("", [message, Reply])[1]));
    }

    /// <summary>A new property must be in PrefixHasher, or in the analyzer's EditSettings, before it is counted here.</summary>
    [Theory]
    [InlineData(typeof(PromptMessage), 6)]
    [InlineData(typeof(PartFacts), 4)]
    [InlineData(typeof(ToolCall), 3)]
    [InlineData(typeof(AttachedDocument), 3)]
    [InlineData(typeof(StrippingOptions), 4)]
    [InlineData(typeof(CompressionOptions), 3)]
    public void Hash_KnowsEveryPropertyThatEditsMayDependOn(Type type, int known) => Assert.Equal(known, type.GetProperties().Length);

    private static Gen<T> Any<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static string Fresh(IReadOnlyList<PromptMessage> messages, Settings settings) =>
        Outcome(new VistaPipeline { Memory = new(0) }, messages, settings);

    private static string Outcome(VistaPipeline pipeline, IReadOnlyList<PromptMessage> messages, Settings settings)
    {
        var (analyzer, strip, compress, caches) = settings;
        var request = new ExchangeRequest { Messages = messages, Strip = strip, Compress = compress, CachesAutomatically = caches };
        var exchange = pipeline.Begin(request with { ScoreLater = true, Gap = GapMode.Off }, analyzer);
        var report = exchange.Report;
        Assert.DoesNotContain("fault", report.Skipped);
        return JsonSerializer.Serialize(new
        {
            exchange.Edits,
            report.TokensSaved,
            report.TokensStripped,
            report.Skipped,
            report.Compression,
            Messages = report.Messages.Select(message => new { message.Removed, message.Compressed, message.StripSkipped }),
        });
    }

    private sealed record Settings(VistaAnalyzer Analyzer, StripLevel Strip, CompressLevel Compress, bool CachesAutomatically);
}
