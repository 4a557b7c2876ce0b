using System.Text;
using System.Text.Json;

namespace Vista.Gateway.Tests.Commands;

public sealed class GapCommandTests : IDisposable
{
    private const string Source =
        "The council will close the Eastfield library on 3 May to repair its roof. The repairs cost £80,000. "
        + "Readers can use the town hall.";

    private const string Faithful = "The Eastfield library closes on 3 May for roof repairs that cost £80,000.";
    private const string Wrong = "The Eastfield library closes on 3 May for roof repairs that cost £90,000.";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Json_HasTheVerdictAndOffsets()
    {
        var json = (await RunAsync(Source, Wrong, "--format", "json")).Json;

        Assert.Equal("unsupported", json.GetProperty("verdict").GetString());
        var span = Assert.Single(json.GetProperty("unsupported").EnumerateArray());
        Assert.Equal("£90,000", Wrong.Substring(span.GetProperty("start").GetInt32(), span.GetProperty("length").GetInt32()));
        Assert.Equal("number", span.GetProperty("reason").GetString());
        Assert.Contains(
            "town hall", json.GetProperty("missing").EnumerateArray().Select(concept => concept.GetProperty("text").GetString()));
        Assert.Equal(JsonValueKind.Null, json.GetProperty("skipped").ValueKind);
    }

    [Fact]
    public async Task Report_ShowsBothTextsSideBySideWithMarks()
    {
        var lines = (await RunAsync(Source, Wrong)).Succeeded().Output.Split('\n');

        Assert.Matches("^The .* will close .* │ The Eastfield", lines[2]);
        Assert.Single(lines.Select(line => line.IndexOf('│', StringComparison.Ordinal)).Where(column => column >= 0).Distinct());
        Assert.Contains(lines, line => line.Contains("[£90,000]", StringComparison.Ordinal));
        Assert.Contains(lines, line => line.StartsWith("UNSUPPORTED  coverage 0.", StringComparison.Ordinal));
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 100));
    }

    [Fact]
    public async Task Report_OfALongSource_ShowsOnlyTheLinesAroundMarks()
    {
        var output = (await RunAsync(string.Concat(Enumerable.Repeat("The library closes.\n", 500)) + Source, Faithful)).Succeeded().Output;

        Assert.Matches(@"⋮ \d+ lines", output);
        Assert.Contains("town hall", output, StringComparison.Ordinal);
        Assert.InRange(output.AsSpan().Count('\n'), 1, 40);
    }

    [Theory]
    [InlineData("report", "\e")]
    [InlineData("html", "<script")]
    public async Task MarkupInTheTexts_StaysText(string format, string harmful)
    {
        var output =
            (await RunAsync($"{Source} \e[2J<script>Zed</script>", $"{Wrong} \e[2J <script>Ask Quux", "--format", format)).Succeeded(
            ).Output;

        Assert.DoesNotContain(harmful, output, StringComparison.Ordinal);
        Assert.Contains("Quux", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Html_MarksTheFindings()
    {
        var output = (await RunAsync(Source, Wrong, "--format", "html")).Succeeded().Output;

        Assert.Contains("""<mark title="number">&#163;90,000</mark>""", output, StringComparison.Ordinal);
        Assert.Contains("""<mark title="missing">town hall</mark>""", output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Source, Faithful, 0)]
    [InlineData(Source, Wrong, 1)]
    [InlineData(Source, "", 1)]
    [InlineData("", Faithful, 1)]
    [InlineData(Source, Wrong, 0, "--max-unsupported", "1")]
    [InlineData(Source, Faithful, 1, "--min-coverage", "0.99")]
    [InlineData(Source, Faithful, 1, "--min-support", "0.99")]
    public async Task Check_ExitsWithOneUnlessItPasses(string source, string summary, int exitCode, params string[] flags) =>
        Assert.Equal(exitCode, (await RunAsync(source, summary, ["--check", .. flags])).ExitCode);

    [Fact]
    public async Task JsonLines_AreAnsweredInOrderAndCheckedTogether()
    {
        var input = string.Join(
            '\n', new[] { Wrong, Faithful }.Select((summary, id) => JsonSerializer.Serialize(new { id, source = Source, summary })));
        var result = await Tool.PipeAsync(input, "gap", "--jsonl", "--check");

        Assert.Equal(1, result.ExitCode);
        Assert.Equal([(0, "unsupported"), (1, "pass")],
            result.JsonLines.Select(line => (line.GetProperty("id").GetInt32(), $"{line.GetProperty("verdict")}")));
    }

    [Fact]
    public async Task Utf16SourceAndPipedSummary_AreRead()
    {
        File.WriteAllText(_folder["source.txt"], Source, Encoding.Unicode);
        Assert.Equal(0, (await Tool.PipeAsync(Faithful, "gap", _folder["source.txt"], "-", "--check")).ExitCode);
    }

    [Theory]
    [InlineData("SOURCE")]
    [InlineData("SOURCE", "--jsonl")]
    [InlineData("SUMMARY", "a.txt")]
    [InlineData("standard input", "-", "-")]
    [InlineData("one file", "a.txt", "b.txt", "--jsonl")]
    [InlineData("no-such.txt", "no-such.txt", "b.txt")]
    [InlineData("from 0 to 1", "a.txt", "b.txt", "--min-coverage", "45")]
    [InlineData("from 0 to 1", "a.txt", "b.txt", "--min-support", "0,5")]
    public async Task BadUsage_IsRefused(string cause, params string[] args) =>
        (await Tool.RunAsync(["gap", .. args])).AssertRefused(cause);

    [Fact]
    public async Task LineWithoutASummary_IsRefused() =>
        (await Tool.PipeAsync("""{"source":"x"}""", "gap", "-", "--jsonl")).AssertRefused("line 1", "summary");

    private Task<ToolResult> RunAsync(string source, string summary, params string[] flags)
    {
        File.WriteAllText(_folder["source.txt"], source);
        File.WriteAllText(_folder["summary.txt"], summary);
        return Tool.RunAsync(["gap", _folder["source.txt"], _folder["summary.txt"], .. flags]);
    }
}
