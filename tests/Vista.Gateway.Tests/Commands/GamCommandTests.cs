using System.Text.Json;
using System.Xml.Linq;
using Vista.Ranking;

namespace Vista.Gateway.Tests.Commands;

public sealed class GamCommandTests : IDisposable
{
    private static readonly string[] Words = "the glacier of a violin is not with an invoice to refund for seven penguins".Split(' ');

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Refund the order\nBook a flight\nName the capital\n", 3)]
    [InlineData("Refund the order\r\nand say sorry\r\n \r\nBook a flight\r\n", 2)]
    [InlineData("{name}, refund the order\nBook a flight", 2)]
    [InlineData("{\"text\":\"Refund\\n\\nthe order\"}\n\n{\"text\":\"Book a flight\"}\n{\"text\":\"\"}", 2)]
    public async Task PromptsOfAnyLayout_AreTrainedOn(string file, int prompts)
    {
        var result = (await TrainAsync(file)).Succeeded();

        Assert.Equal(prompts, GamModel.Open(_folder["gam.json"]).Fit.Prompts);
        Assert.Contains("few to fit a model on", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task OwnLabels_DecideThePercentiles()
    {
        var random = new Random(1);
        var lines = Enumerable.Range(0, 40)
            .Select(_ => JsonSerializer.Serialize(new { words = random.GetItems(Words, 8), labels = Enumerable.Range(0, 8) }));
        (await TrainAsync(string.Join('\n', lines))).Succeeded();

        var answer = (await Tool.RunAsync("score", "--text", "violin glacier of a", "--gam", _folder["gam.json"], "--format", "json")).Json;

        var percentiles = answer.GetProperty("tokens").EnumerateArray()
            .Select(token => token.GetProperty("percentile").GetDouble()).ToArray();
        Assert.InRange(percentiles[0], 0, 10);
        Assert.InRange(percentiles[3], 90, 100);
        Assert.Empty(answer.GetProperty("warnings").EnumerateArray());
    }

    [Theory]
    [InlineData("", "at least 2 prompts")]
    [InlineData("""{"words":["a","b"],"labels":[1]}""", "line 1: there are 2 words, but 1 labels.")]
    [InlineData("""{"words":["a","b"],"labels":["1","0"]}""", "line 1: \"labels\" must be an array of numbers.")]
    [InlineData("""{"words":["a","b"]}""", "line 1: \"labels\" must be")]
    [InlineData("{\"text\":\"a b\"}\n{\"words\":[\"a\"],\"labels\":[1]}", "line 2: labelled words and plain prompts")]
    public async Task BadTrainingFile_IsRefusedAndLeavesNothing(string file, string cause)
    {
        (await TrainAsync(file)).AssertRefused(cause);

        Assert.Empty(Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public async Task Show_PlotsAllFourShapes()
    {
        var text = (await Tool.RunAsync("gam", "show")).Succeeded().Output;
        var fixture = Repository.PathOf("tests/Vista.Core.Tests/Fixtures/gam-v1.json");
        var svg = XDocument.Parse((await Tool.RunAsync("gam", "show", fixture, "--format", "svg")).Output);

        Assert.All(GamFeatures.Names, name => Assert.Contains(name, text, StringComparison.Ordinal));
        Assert.InRange(text.Count(cell => cell is > '\u2800' and <= '\u28FF'), 4 * 32, 4 * 64);
        Assert.Equal(
            [2, 1, 0, 1],
            svg.Descendants().Where(path => path.Attribute("class")?.Value == "curve")
                .Select(path => path.Attribute("d")!.Value.Count('V'.Equals)));
    }

    private Task<ToolResult> TrainAsync(string file) => Tool.PipeAsync(file, "gam", "train", "-", "--output", _folder["gam.json"]);
}
