namespace Vista.Gateway.Tests.Commands.Strip;

public sealed class StripCommandTests
{
    private const string Text = "Describe the glacier that is melting twice a day.";

    [Fact]
    public async Task PipedText_ComesBackWithItsLineBreaks() => Assert.Equal(
        "Describe glacier.\r\n\r\nName river.", (await Tool.PipeAsync("Describe the glacier.\r\n\r\nName the river.", "strip")).Output);

    [Theory]
    [InlineData("1", "You are guide.")]
    [InlineData("2", "You are a guide.")]
    public async Task Revision_PicksTheRules(string revision, string expected) =>
        Assert.Equal(expected, (await Tool.PipeAsync("You are a guide.", "strip", "--revision", revision)).Output);

    [Fact]
    public async Task Json_HasTheCutsTheReasonsAndTheCounts()
    {
        var result = await Tool.RunAsync("strip", "--text", Text, "--format", "json");

        Assert.Equal(
            """
            {"text":"Describe glacier that is melting twice a day.","removed":[{"start":8,"length":4}],
            "kept":[{"start":43,"length":1,"rule":"quantity"}],"tokensBefore":10,"tokensAfter":9,"skipped":null}
            """.ReplaceLineEndings(""),
            result.Json.GetRawText());
    }

    [Fact]
    public async Task Diff_MarksDeletionsAndSaysWhyWordsStayed() => Assert.Equal(
        """
        Describe [-the-] glacier that is melting twice a day.

        Words removed: 1. Tokens: 10 → 9 (10% saved).
        Kept by rule:
          quantity    1  a day

        """,
        (await Tool.RunAsync("strip", "--text", Text, "--format", "diff")).Output);

    [Fact]
    public async Task DiffOnAScreen_StrikesDeletionsThrough() =>
        Assert.StartsWith("Describe \e[9;31mthe\e[0m glacier", await OnScreenAsync(Text, "diff"), StringComparison.Ordinal);

    [Fact]
    public async Task DiffOfAWordingTask_NamesTheRule() =>
        Assert.Contains("by the rule wording-task", await OnScreenAsync("Translate the poem.", "diff"), StringComparison.Ordinal);

    [Theory]
    [InlineData("text")]
    [InlineData("diff")]
    public async Task EscapeSequenceInTheText_DoesNotReachTheScreen(string format) =>
        Assert.DoesNotContain("\e[2J", await OnScreenAsync("Describe the glacier \e[2J now.", format), StringComparison.Ordinal);

    [Fact]
    public async Task JsonLines_AreAnsweredInOrderWithTheirIds()
    {
        var result = await Tool.PipeAsync(
            """
            {"id":7,"text":"Explain why the glacier is melting."}
            {"id":8,"text":"Translate the poem."}
            """,
            "strip", "-", "--jsonl", "--level", "balanced");

        Assert.Equal(
            [(7, "Explain why glacier melting."), (8, "Translate the poem.")],
            result.JsonLines.Select(line => (line.GetProperty("id").GetInt32(), line.GetProperty("text").GetString())));
    }

    [Fact]
    public async Task KeepAndDrop_TakeListsOfWords()
    {
        var result = await Tool.PipeAsync(
            "Describe the very old glacier and the rather wide river to them.", "strip", "--keep", "the", "--drop", "very, rather");

        Assert.Equal("Describe the old glacier and the wide river to them.", result.Output);
    }

    [Theory]
    [InlineData("--level", "off", "safe, balanced, aggressive")]
    [InlineData("--drop", "not", "never removed")]
    [InlineData("--keep", "two words", "one word")]
    public async Task BadOption_IsRefused(string option, string value, string cause) =>
        (await Tool.RunAsync("strip", "--text", Text, option, value)).AssertRefused(cause);

    private static async Task<string> OnScreenAsync(string text, string format) =>
        (await new Tool { IsOnScreen = true }.InvokeAsync("strip", "--text", text, "--format", format)).Succeeded().Output;
}
