using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CsCheck;
using Vista.Gateway.Commands.Score;

namespace Vista.Gateway.Tests.Commands;

public sealed class ScoreCommandTests
{
    private const string Prompt = "Do not refund the café’s orders above 1,200.50 euros.";
    private const string Hostile =
        "safe \e]0;title\a\u009B2J\u007F \u202Eesrever\u2066 </div><script>alert(1)</script> a\u200Fb & \"=1+1\"\r\uFFFF end";

    [Fact]
    public async Task Json_HasTheLibrarysScoresUnderTheirNames()
    {
        var map = VistaAnalyzer.Default.Score(Prompt);

        var tokens = await TokensAsync(Prompt);

        Assert.Equal(map.Count, tokens.Length);
        Assert.All(map, (word, i) =>
        {
            string[] numbers = ["start", "length", "angular", "magnitude", "dimensional", "score", "relevance", "percentile"];
            double[] expected =
                [word.Start, word.Length, word.Angular, word.Magnitude, word.Dimensional, word.Score, word.Relevance, word.Percentile];
            Assert.Equal(expected.Select(number => (float)number), numbers.Select(name => tokens[i].GetProperty(name).GetSingle()));
            Assert.Equal(word.Text, tokens[i].GetProperty("text").GetString());
            Assert.Equal(
                $"{word.Tier} {word.Lookup} {word.LimitedBy}".ToLowerInvariant(),
                $"{tokens[i].GetProperty("tier")} {tokens[i].GetProperty("lookup")} {tokens[i].GetProperty("limitedBy")}");
        });
    }

    [Fact]
    public async Task WindowsFile_ScoresLikeTheCleanOneWithOffsetsOfItsOwn()
    {
        var file = Encoding.Unicode.GetBytes("\uFEFFrefund\r\nthe café");

        var tokens = (await new Tool { Input = file }.InvokeAsync("score", "--format", "json")).Json.GetProperty("tokens").EnumerateArray();

        Assert.Equal(Column(await TokensAsync("refund\nthe café"), "score"), Column(tokens, "score"));
        Assert.Equal(["0", "8", "12"], Column(tokens, "start"));
    }

    [Fact]
    public async Task BinaryFile_IsRefused() =>
        (await new Tool { Input = [1, 2, 0, 0, 255] }.InvokeAsync("score")).AssertRefused("is binary");

    [Theory]
    [InlineData("--keep-case")]
    [InlineData("--stem")]
    [InlineData("--skip-stopwords")]
    [InlineData("--unknown-words", "zero")]
    [InlineData("--unknown-words", "character")]
    [InlineData("--opposing-weight", "0.5")]
    public async Task PreprocessingFlag_ChangesTheScores(params string[] flag)
    {
        const string Text = "The Paris orders of zorblatt";

        Assert.NotEqual(Column(await TokensAsync(Text), "score"), Column(await TokensAsync(Text, flag), "score"));
    }

    [Theory]
    [InlineData("heatmap")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("html")]
    [InlineData("svg")]
    public async Task HostileOrEmptyText_IsShownHarmlessly(string format)
    {
        foreach (var text in new[] { Hostile, "", "🙂", "half \uD83D" })
        {
            var output = (await Tool.RunAsync("score", "--text", text, "--format", format)).Succeeded().Output;

            Assert.DoesNotMatch("[\0-\t\v-\u001F\u007F-\u009F\u200E\u200F\u202A-\u202E\u2066-\u2069]|NaN", output);
            Assert.False(format is "html" or "svg" && output.Contains("<script", StringComparison.Ordinal));
            Assert.True(format != "svg" || XDocument.Parse(output).Root!.Name.LocalName == "svg");
        }
    }

    [Theory]
    [InlineData(true, "", true)]
    [InlineData(true, "NO_COLOR", false)]
    [InlineData(false, "", false)]
    [InlineData(false, "FORCE_COLOR", true)]
    public async Task HeatMap_HasColourOrElseBars(bool isOnScreen, string variable, bool hasColor)
    {
        var tool = new Tool { IsOnScreen = isOnScreen, Variables = { [variable] = "1" } };

        var output = (await tool.InvokeAsync("score", "--text", "the glacier")).Output;

        Assert.Equal(hasColor, output.Contains('\e', StringComparison.Ordinal));
        Assert.Equal(!hasColor, output.StartsWith("the glacier\n▁▁▁ ███████\n", StringComparison.Ordinal));
        Assert.Matches(
            @"held down by\nglacier .* 1\.00  high +\d+  (angular|magnitude|dimensional)\nthe ",
            Regex.Replace(output, "\e.*?m", ""));
    }

    [Fact]
    public void Layout_FitsTheWidthAndLosesNothing() => Gen
        .OneOf("a", "word", " ", "\n", "\t", ", ", "你好", "é", "-----", new string('x', 30))
        .Array[0, 60].Select(string.Concat).SampleSeeded(
            text =>
            {
                var pieces = TextLayout.Wrap(VistaAnalyzer.Default.Score(text), 20).SelectMany(line => line).ToArray();

                Assert.All(pieces, piece => Assert.InRange(piece.Column + piece.Width, 0, 20));
                Assert.Equal(Regex.Replace(text, @"\s", ""), string.Concat(pieces.Select(piece => piece.Text)));
            },
            cases: 300);

    [Fact]
    public async Task Csv_HasTheColumnsAndValuesOfTheJson()
    {
        var token = (await TokensAsync("1,200.50 euros"))[0].EnumerateObject();

        var rows = (await Tool.RunAsync("score", "--text", "1,200.50 euros", "--format", "csv")).Output.Split('\n');

        Assert.Equal(string.Join(',', token.Select(property => property.Name)), rows[0]);
        Assert.Equal($"\"1,200.50\",{string.Join(',', token.Skip(1).Select(property => property.Value))}", rows[1]);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("-5", "'-5")]
    [InlineData("\t@SUM(A1,\"b\")", "\"' @SUM(A1,\"\"b\"\")\"")]
    public void CsvCell_IsNeverAFormula(string text, string cell) => Assert.Equal(cell, ScoreCsv.Cell(text));

    [Fact]
    public async Task Page_KeepsTheTextAndLoadsNothing()
    {
        var page = (await Tool.RunAsync("score", "--text", "a <b> & c\nd", "--format", "html")).Output;

        var text = Regex.Match(page, "(?s)<div class=\"text\">.*?</div>").Value;
        Assert.Equal("a <b> & c\nd", XElement.Parse(text, LoadOptions.PreserveWhitespace).Value);
        Assert.DoesNotMatch(@"https?:|src=|href=|url\(|@import", page);
    }

    [Fact]
    public async Task Warning_GoesToStandardError()
    {
        var result = await Tool.RunAsync("score", "--text", "🙂", "--format", "csv");

        Assert.StartsWith("vista: warning: ", result.Succeeded().Error, StringComparison.Ordinal);
        Assert.Single(result.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    private static async Task<JsonElement[]> TokensAsync(string text, params string[] flags) =>
        [.. (await Tool.RunAsync(["score", "--text", text, "--format", "json", .. flags])).Json.GetProperty("tokens").EnumerateArray()];

    private static string[] Column(IEnumerable<JsonElement> tokens, string name) =>
        [.. tokens.Select(token => token.GetProperty(name).ToString())];
}
