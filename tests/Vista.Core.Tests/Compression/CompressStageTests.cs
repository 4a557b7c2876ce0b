using System.Text.Json;
using Vista.Core.Tests.Exchanges;
using Vista.Exchanges;
using Vista.Stripping;
using static Vista.Testing.Handbook;

namespace Vista.Core.Tests.Compression;

public sealed class CompressStageTests : IDisposable
{
    private const string Rows = "[\n  { \"id\": 1.50e0, \"note\": \"two  spaces, \\\" : kept\" },\n  { }\n]";
    private const string CompactRows = """[{"id":1.50e0,"note":"two  spaces, \" : kept"},{}]""";

    private readonly PipelineHarness _harness = new();

    public CompressStageTests() => _harness.Options.Compress = CompressLevel.ToRatio(0.2);

    public void Dispose() => _harness.Dispose();

    [Theory]
    [InlineData(Rows, CompactRows)]
    [InlineData("{\"a\": 1}\n{\"a\": 2}", "{\"a\":1}\n{\"a\":2}")]
    [InlineData("{\"a\": 1, \"b\": [2, ", null)]
    [InlineData("{'a': 1, 'b': 2}", null)]
    [InlineData("{\"a\": 1, \"b\": 2} was returned", null)]
    public void Lossless_CompactsOnlyWholeJson(string result, string? expected)
    {
        _harness.Options.Compress = CompressLevel.Lossless;

        Assert.Equal([Prompt, expected ?? result], Sent(Begin(User(Prompt), Result(result))));
    }

    [Theory]
    [InlineData("read_file", """{"target":"a"}""")]
    [InlineData("Read", """{"id":7}""")]
    [InlineData("mcp__fs__getFileContents", "{}")]
    [InlineData("Bash", """{"command":"cat notes"}""")]
    [InlineData("get", """{"filePath":"notes"}""")]
    [InlineData("get", """{"name":"docs/notes.md"}""")]
    [InlineData("fetch", """{"url":"https://example.com/package.json"}""")]
    public void File_StaysByteForByte(string tool, string arguments)
    {
        var exchange = Begin(User(Question), Result(Material, tool, arguments), Result(Rows, tool, arguments));

        Assert.Empty(exchange.Edits);
        Assert.Equal(["file"], exchange.Report.Skipped);
    }

    [Theory]
    [InlineData("web_search", """{"query":"node.js"}""")]
    [InlineData("read_page", """{"url":"https://example.com/billing"}""")]
    [InlineData("get_policy", """{"country_code":"no"}""")]
    public void OtherResult_IsCut(string tool, string arguments) =>
        Assert.Matches($@"(?s){Answer}.*\[…\]", Sent(Begin(User(Question), Result(Material, tool, arguments)))[1]);

    [Fact]
    public void FileInsideJson_KeepsItsContent()
    {
        var file = JsonSerializer.Serialize(new { path = "a", content = Material });

        Assert.Equal(file, Sent(Begin(User(Question), Result(file)))[1]);
    }

    [Fact]
    public void CallsArguments_JoinTheQuestion() =>
        Assert.Contains(Aside, Sent(Begin(User(Question), Result(Material, "search", """{"q":"visitors badge gate"}""")))[1]);

    [Fact]
    public void LaterTurns_LeaveEarlierEditsAsTheyWere()
    {
        _harness.Options.Strip = StripLevel.Balanced;
        PromptMessage[] run =
        [
            User(Prompt), Result(Material), Result(Rows), new(MessageRole.Assistant, Answer),
            User("What must visitors wear?"), Result(Material), new(MessageRole.Assistant, "A badge."), User("Summarize all of it."),
        ];

        var last = Sent(Begin(run));

        Assert.All(Enumerable.Range(1, run.Length), turns => Assert.Equal(last[..turns], Sent(Begin(run[..turns]))));
        Assert.Equal((false, true), (last[1].Contains(Aside), last[5].Contains(Aside)));
    }

    [Theory, InlineData(0, false), InlineData(1, true)]
    public void Text_IsNotCutForAQuestionAfterItsBreakpoint(int breakpoint, bool isCut)
    {
        PartFacts[] facts = [new() { EndsCachedPrefix = breakpoint == 0 }, new() { EndsCachedPrefix = breakpoint == 1 }];
        var inOneMessage = Begin(new PromptMessage(MessageRole.User, Material, Question) { Facts = facts });
        var asDocument = Begin(Document(facts[0]), new(MessageRole.User, Question) { Facts = [facts[1]] });

        Assert.All([inOneMessage, asDocument], exchange =>
            Assert.Equal((isCut, !isCut), (exchange.Edits.Count > 0, exchange.Report.Skipped.Contains("cached-prefix"))));
    }

    [Theory, InlineData(false, "system-prompt"), InlineData(true, null)]
    public void SystemPassages_AreCutOnlyOnRequest(bool isAllowed, string? skip)
    {
        _harness.Options.Compression.SystemPassages = isAllowed;

        var exchange = Begin(new(MessageRole.System, $"Answer from the following documents.\n\n{Material}"), User(Question));

        Assert.Equal((isAllowed, skip), (exchange.Edits.Count > 0, exchange.Report.Skipped.SingleOrDefault()));
    }

    [Fact]
    public void CitedDocumentAndSignedRequest_AreNamed()
    {
        var cited = Begin(Document(new() { ReadOnlyReason = "cited" }), User(Question));
        var signed = _harness.Begin(new() { Messages = [User(Prompt)], ReadOnlyReason = "signed" });

        Assert.Equal(["cited", "signed"], cited.Report.Skipped.Concat(signed.Report.Skipped));
        Assert.Empty(cited.Edits.Concat(signed.Edits));
    }

    [Theory, InlineData(StripLevel.Off), InlineData(StripLevel.Aggressive)]
    public void TokensSaved_AreThoseOfTheTextThatIsSent(StripLevel strip)
    {
        _harness.Options.Strip = strip;
        using var stripped = _harness.Collect<long>("vista.strip.tokens_saved");
        using var compressed = _harness.Collect<long>("vista.compress.tokens_saved");
        var exchange = Begin(new(MessageRole.System, "Please reply in the language of the user."), User(Prompt), Result(Rows));

        var report = exchange.Complete(new());

        var saved = report.Messages.Sum(message => O200k.Count(message.Text)) - Sent(exchange).Sum(text => O200k.Count(text));
        Assert.Equal(saved, report.TokensSaved);
        Assert.Equal(saved, stripped.GetMeasurementSnapshot().Concat(compressed.GetMeasurementSnapshot()).Sum(each => each.Value));
    }

    [Fact]
    public void Report_SaysWhatWasCutOfEachPassage()
    {
        _harness.Options.Compress = CompressLevel.ToRatio(0.05);

        var report = Begin(User(Prompt)).Report;

        Assert.Equal([1, 2, 3, 4, 5], report.Compression!.Passages.Select(passage => passage.Number));
        Assert.Equal((false, true), (report.Compression.Passages[2].IsWhole, report.Compression.Passages[4].IsWhole));
        Assert.Contains(report.Messages[0].Compressed, cut => Prompt.Substring(cut.Span.Start, cut.Span.Length).Contains(Aside));
    }

    [Fact]
    public void Answer_IsCheckedAgainstWhatWasSent()
    {
        _harness.Options.Gap = GapMode.Grounded;

        var (kept, cut) = (Begin(User(Prompt)).Complete(new() { Text = Answer }), Begin(User(Prompt)).Complete(new() { Text = Aside }));

        Assert.Equal((GapVerdict.Pass, GapVerdict.Unsupported), (kept.Gap!.Verdict, cut.Gap!.Verdict));
        var evidence = kept.Gap.Claims[0].Evidence[0];
        Assert.Equal((3, Answer), (evidence.Passage, Prompt.Substring(evidence.InPrompt!.Start, evidence.InPrompt.Length)));
    }

    [Theory]
    [InlineData(Answer, "kept")]
    [InlineData($"{Answer} {Aside}", "lost")]
    [InlineData("Penguins hatch in Antarctica.", null)]
    public void DryRun_TellsWhetherTheEvidenceWouldHaveSurvived(string answer, string? outcome)
    {
        (_harness.Options.Gap, _harness.Options.Compression.DryRun) = (GapMode.Grounded, true);
        using var checks = _harness.Collect<long>("vista.compress.evidence_checks");
        var exchange = Begin(User(Prompt));

        var report = exchange.Complete(new() { Text = answer });

        Assert.Empty(exchange.Edits);
        Assert.True(report is { IsDryRun: true, TokensSaved: > 0 });
        Assert.Equal(outcome, checks.LastMeasurement?.Tags["vista.compress.evidence"]);
        Assert.Equal(outcome == "lost" ? [1] : [], report.Compression!.LostClaims);
    }

    [Fact]
    public void DryRunBesideRealStripping_ClaimsOnlyWhatWasSaved()
    {
        (_harness.Options.Strip, _harness.Options.Compression.DryRun) = (StripLevel.Safe, true);

        var exchange = Begin(User(Prompt));

        Assert.Equal(
            (false, O200k.Count(Prompt) - O200k.Count(Sent(exchange)[0])), (exchange.Report.IsDryRun, exchange.Report.TokensSaved));
        Assert.True(exchange.Report.Compression is { IsDryRun: true, TokensSaved: > 100 });
    }

    [Fact]
    public void Fault_SendsTheOriginal()
    {
        var exchange = Begin(User(Prompt), new(MessageRole.Tool, Material) { Documents = null! });

        Assert.Contains("fault", exchange.Report.Skipped);
        Assert.Equal((0, null), (exchange.Edits.Count, exchange.Report.TokensSaved));
    }

    private static PromptMessage User(string text) => new(MessageRole.User, text);

    private static PromptMessage Document(PartFacts facts) => new(MessageRole.Tool, Material) { Documents = [new(0, 1)], Facts = [facts] };

    private static PromptMessage Result(string text, string tool = "search", string arguments = "{}") =>
        new(MessageRole.Tool, text) { Facts = [new() { ResultOf = new(tool, arguments, arguments.Length) }] };

    private static string[] Sent(Exchange exchange) =>
        [.. exchange.Report.Messages.Select(
            (message, i) => exchange.Edits.SingleOrDefault(edit => edit.Message == i)?.Text ?? message.Text)];

    private Exchange Begin(params PromptMessage[] messages) => _harness.Begin(new() { Messages = messages });
}
