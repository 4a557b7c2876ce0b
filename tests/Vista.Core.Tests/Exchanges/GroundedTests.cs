using Vista.Exchanges;

namespace Vista.Core.Tests.Exchanges;

public sealed class GroundedTests : IDisposable
{
    private const string Refunds = "Annual plans can be refunded within 30 days of purchase. After that, the remaining time is credited.";
    private const string Invoices = "Invoices are emailed on the first working day of each month.";
    private const string Backups = "Data is stored in Frankfurt for European customers. Backups are kept for 35 days in a second region.";
    private const string Numbered = $"[1] {Refunds}\n\n[2] R&amp;D pays. {Invoices}\n\n[3] {Backups}";
    private const string Question = "When are the invoices emailed?";

    private readonly PipelineHarness _harness = new();

    public GroundedTests() => _harness.Options.Gap = GapMode.Grounded;

    public static TheoryData<string> Layouts => ["user", "system", "appended", "tool", "documents", "earlier"];

    public void Dispose() => _harness.Dispose();

    [Theory]
    [MemberData(nameof(Layouts))]
    public void AnswerFromOnePassage_PassesAndPointsIntoTheCallersMessage(string layout)
    {
        var report = Run(Invoices, Prompt(layout));

        Assert.Equal((GapVerdict.Pass, Question), (report.Gap!.Verdict, report.Question));
        Assert.Equal([false, true, false], report.Gap.Passages.Select(passage => passage.IsUsed));
        var evidence = Assert.Single(report.Gap.Claims).Evidence[0];
        var (message, start, length) = evidence.InPrompt!;
        Assert.Equal(2, evidence.Passage);
        Assert.Matches($"^(\"?text\": \")?{Invoices}?\"?$", report.Messages[message].Text.Substring(start, length));
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void ChangedFact_IsUnsupported_AndAutoLeavesItAlone(string layout)
    {
        const string Wrong = "Invoices are emailed on the 15th of each month.";
        Assert.Equal(GapVerdict.Unsupported, Run(Wrong, Prompt(layout)).Gap!.Verdict);

        _harness.Options.Gap = GapMode.Auto;
        Assert.Null(Run(Wrong, Prompt(layout)).Gap);
    }

    [Theory]
    [InlineData($"{Invoices} Backups are kept for 35 days.", new[] { 2, 3 })]
    [InlineData("Penguins swim in cold oceans and hunt krill for most of the days.", new int[0])]
    public void Passage_IsUsedOnlyWhenItCarriesAClaim(string answer, int[] used) =>
        Assert.Equal(used, Run(answer, Prompt("user")).Gap!.Sources);

    [Theory]
    [InlineData("Thanks, that helps!")]
    [InlineData("Write a poem about our invoices.")]
    [InlineData("Translate the second passage into German.")]
    public void ChatOrCreativeRequest_IsNotChecked(string ask) =>
        Assert.Null(Run("Roses are red.", new(MessageRole.System, Numbered), new(MessageRole.User, ask)).Gap);

    [Fact]
    public void QuestionAboutCode_IsNotChecked() => Assert.Null(Run(
        "It overflows the stack.",
        new PromptMessage(MessageRole.User, "Why does this fail?\n\n```python\ndef total(n):\n    return n + total(n - 1)\n```")).Gap);

    [Theory]
    [InlineData("import os\n\ndef total(n):\n    rest = total(n - 1)\n    return n + rest", false)]
    [InlineData("{\n  \"total\": {\n    \"orders\": 12\n  }\n}", true)]
    [InlineData("total:\n  orders: 12\n  status: shipped", true)]
    public void ToolResult_IsCheckedWhenItIsDataAndNotCode(string result, bool isChecked)
    {
        var report = Run("There are 12.", new(MessageRole.User, "What is the total?"), new(MessageRole.Tool, result));
        Assert.Equal(isChecked, report.Source is not null);
    }

    [Fact]
    public void InstructionsAfterAQuestion_AreNoSource() => Assert.Null(Run(
        "It opened in 1867.",
        new PromptMessage(
            MessageRole.User,
            "What is the history of the park?\n\nYour answer must have two bullet points, like these:\n* First point.\n* Second.")).Gap);

    [Fact]
    public void UnreadContent_LeavesNoSource()
    {
        var message = new PromptMessage(MessageRole.User, $"{Numbered}\n\nQuestion: {Question}") { HasUnreadContent = true };
        Assert.Equal("no-source", Run(Invoices, message).Gap!.Skipped);
    }

    [Fact]
    public void Answer_MayRepeatTheInstructionsAndEarlierTurns()
    {
        const string Answer = $"{Invoices} Marta Okafor can call 555 0142.";
        PromptMessage[] earlier =
        [
            new(MessageRole.System, "Tell customers that they can call 555 0142."),
            new(MessageRole.User, "Hello, I am Marta Okafor."),
            new(MessageRole.Assistant, "Hello!"),
        ];

        Assert.Equal(GapVerdict.Unsupported, Run(Answer, Prompt("user")).Gap!.Verdict);
        Assert.Equal(GapVerdict.Pass, Run(Answer, [.. earlier, .. Prompt("user")]).Gap!.Verdict);
    }

    [Fact]
    public void LongHistory_IsGivenOnlyWithinTheBound()
    {
        var history = Enumerable.Repeat(new PromptMessage(MessageRole.Assistant, string.Concat(Enumerable.Repeat("Very well. ", 500))), 50);
        Assert.InRange(Run(Invoices, [.. history, .. Prompt("user")]).Checked!.Given!.Length, 7000, 8500);
    }

    [Theory]
    [InlineData(GapMode.Auto)]
    [InlineData(GapMode.Grounded)]
    public void Summary_HasEvidenceInTheCallersMessage(GapMode mode)
    {
        _harness.Options.Gap = mode;
        var report = Run("The closure will cut 420 jobs.", new PromptMessage(MessageRole.User, $"Summarize:\n\n{PipelineHarness.Article}"));

        var (message, start, length) = report.Gap!.Claims[0].Evidence[0].InPrompt!;
        Assert.Null(report.Question);
        Assert.StartsWith("The closure will cut 420", report.Messages[message].Text.Substring(start, length), StringComparison.Ordinal);
    }

    private static PromptMessage[] Prompt(string layout) => layout switch
    {
        "user" => [new(MessageRole.User, $"Answer from the sources only.\n\n{Numbered}\n\nQuestion: {Question}")],
        "system" => [new(MessageRole.System, $"Answer from the sources only.\n\n{Numbered}"), new(MessageRole.User, Question)],
        "appended" => [new(MessageRole.User, Question), new(MessageRole.User, $"Consider the following information:\n{Numbered}")],
        "tool" =>
        [
            new(MessageRole.User, Question),
            new(MessageRole.Assistant),
            new(MessageRole.Tool, $$"""[{"text": "{{Refunds}}"}, {"text": "{{Invoices}}"}, {"text": "{{Backups}}"}]"""),
        ],
        "documents" => [new(MessageRole.Tool, Refunds, Invoices, Backups), new(MessageRole.User, Question)],
        _ =>
        [
            new(MessageRole.User, $"{Numbered}\n\nQuestion: Where is data stored?"),
            new(MessageRole.Assistant, "In Frankfurt."),
            new(MessageRole.User, Question),
        ],
    };

    private ExchangeReport Run(string answer, params PromptMessage[] messages) =>
        _harness.Run(new() { Messages = messages }, new() { Text = answer }).Report;
}
