using System.Text.Json;
using Vista.Languages;
using Vista.Stripping;
using Vista.Vectors;

namespace Vista.Core.Tests.Stripping;

public sealed class StripperTests
{
    private const string Request =
        "Can you please tell me why the glacier is retreating, and what the melting of polar ice means for coastal cities?";

    public static TheoryData<string, string[]> Cases() =>
    [
        .. from line in File.ReadLines(Repository.PathOf("tests/Vista.Core.Tests/Stripping/cases.jsonl"))
           let row = JsonElement.Parse(line)
           let text = row.GetProperty("text").GetString()!
           select (text, row.TryGetProperty("keep", out var keep) ? keep.Deserialize<string[]>()! : [text]),
    ];

    [Theory]
    [InlineData(StripLevel.Off, Request)]
    [InlineData(StripLevel.Safe, "Can you tell me why glacier is retreating, and what melting of polar ice means for coastal cities?")]
    [InlineData(StripLevel.Balanced, "Can you tell me why glacier retreating, what melting of polar ice means for coastal cities?")]
    public void EachLevel_RemovesItsWords(StripLevel level, string expected) =>
        Assert.Equal(expected, Strip.Default.Strip(Request, level).Text);

    [Theory]
    [MemberData(nameof(Cases))]
    public void ModelLabelledCase_KeepsWhatItMust(string text, string[] keep) => Assert.All(
        Strip.Levels,
        level => Assert.All(keep, each => Assert.Contains(each, Strip.Default.Strip(text, level).Text, StringComparison.Ordinal)));

    [Fact]
    public void MoreCandidatesThanTheShare_LeastImportantGo()
    {
        const string Text = "Show the otter the badger the heron a walrus a beaver.";

        var result = Strip.Default.Strip(Text, StripLevel.Safe);

        var scores = VistaAnalyzer.Default.Score(Text).ToDictionary(word => word.Start, word => word.Score);
        Assert.Equal(2, result.Removed.Count);
        Assert.Equal(["limit", "limit", "limit"], result.Kept.Select(word => word.Rule));
        Assert.True(result.Removed.Max(cut => scores[cut.Start + 1]) <= result.Kept.Min(word => scores[word.Start]));
    }

    [Fact]
    public void DeletionThatSavesNoToken_IsNotMade()
    {
        const string Text = "The hippopotamus swims with her calf.\nThe archaeologist digs with her trowel.";

        var result = Strip.Default.Strip(Text, StripLevel.Safe);

        Assert.Contains("\nThe archaeologist", result.Text, StringComparison.Ordinal);
        Assert.Contains("no-saving", result.Kept.Select(word => word.Rule));
    }

    [Fact]
    public void WordsToKeepAndDrop_ChangeTheLists()
    {
        var stripper = new Stripper(VectorTable.BuiltIn, new() { Keep = { "THE", "quite" }, Drop = { "very", "quite" } });

        var result = stripper.Strip("Describe the very old glacier for a quite young tourist.", StripLevel.Safe);

        Assert.Equal("Describe the old glacier for quite young tourist.", result.Text);
        Assert.Equal(["keep-list", "keep-list"], result.Kept.Select(word => word.Rule));
    }

    [Theory]
    [InlineData("Print \"that very old glacier\" for them.")]
    [InlineData("Explain why glaciers were not very old.")]
    [InlineData("Translate this very old poem for them.")]
    public void WordToDrop_OverridesNoProtection(string text) =>
        Assert.Equal(text, new Stripper(VectorTable.BuiltIn, new() { Drop = { "very" } }).Strip(text, StripLevel.Safe).Text);

    [Theory]
    [InlineData("not", "never removed")]
    [InlineData("Don’t", "never removed")]
    [InlineData("42", "never removed")]
    [InlineData("of course", "one word")]
    [InlineData("", "one word")]
    public void BadWordToDrop_IsRefused(string word, string cause)
    {
        var error = Assert.Throws<VistaException>(() => new VistaAnalyzer(new() { Stripping = { Drop = { word } } }));

        Assert.Contains("Stripping:Drop", error.Message, StringComparison.Ordinal);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ClonedOptions_ShareNoList()
    {
        var options = new VistaOptions { Stripping = { Keep = { "the" }, Drop = { "very" } } };

        var copy = options.Clone();
        options.Stripping.Keep.Clear();
        options.Stripping.Drop.Clear();

        Assert.Equal(["the", "very"], copy.Stripping.Keep.Concat(copy.Stripping.Drop));
    }

    [Fact]
    public void EveryListedWord_IsOneTokenAfterASpace()
    {
        var words = Strip.Levels.SelectMany(level => Language.English.WordsOf(level.ToString().ToLowerInvariant()));

        Assert.All(words, word => Assert.Equal(2, O200k.Count($" {word} {char.ToUpperInvariant(word[0])}{word[1..]}")));
    }

    [Fact]
    public void SpecialToken_CountsAsOrdinaryText() => Assert.Equal(7, O200k.Count("<|endoftext|>"));

    // Work that grew with the square of the length would show in the time that the suite takes.
    [Theory]
    [InlineData("the glacier ")]
    [InlineData("the ")]
    [InlineData("a")]
    [InlineData(" ")]
    [InlineData("\"the ")]
    [InlineData("'a' ")]
    [InlineData("\"a \" ")]
    [InlineData("<a ")]
    [InlineData("<a>")]
    [InlineData("$1 ")]
    [InlineData("x = ")]
    [InlineData("if a\n")]
    [InlineData("say: select ")]
    [InlineData("\ud800 the ")]
    public void HugeRepetitiveText_IsNeverEmptied(string unit)
    {
        var text = string.Concat(Enumerable.Repeat(unit, 200_000 / unit.Length));

        var cuts = Strip.Default.Strip([new(MessageRole.User, text)], StripLevel.Aggressive)[0];

        Assert.InRange(cuts.Parts.Sum(part => part.Sum(cut => cut.Length)), 0, text.Length / 2);
    }
}
