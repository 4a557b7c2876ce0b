using CsCheck;
using Vista.Grounding;
using Vista.Reading;
using Vista.Scoring;
using Vista.Vectors;

namespace Vista.Core.Tests.Gaps;

public sealed class EditTests
{
    private const string Source =
        "Mara Holt chairs the harbour board. She said that the Leeds United fans will not board the cheap ferry before the winter match. "
        + "The crew loaded 40 crates of rye inside the old hold. Tom Reyes owns 12 boats, and he rents them out.";

    private const string Quoted = "The crew loaded 40 crates of rye inside the old hold.";

    private static readonly Feature[] Edits =
        [.. Enum.GetValues<Feature>().Where(feature => feature is >= Feature.Swap and <= Feature.OpensWithPronoun)];

    [Theory]
    [InlineData("The crew loaded 40 crates of rye outside the old hold.", nameof(Feature.SwappedOpposite))]
    [InlineData("The fans will not board the costly ferry before the winter match.", nameof(Feature.SwappedOpposite))]
    [InlineData("The crew loaded 40 crates of wheat inside the old hold.", nameof(Feature.SwappedSibling))]
    [InlineData("The crew loaded 40 crates of boats inside the old hold.", nameof(Feature.MovedWord))]
    [InlineData("The crew loaded 55 crates of rye inside the old hold.", nameof(Feature.SwappedFigure))]
    [InlineData("The crew loaded 40 crates of stolen rye inside the old hold.", nameof(Feature.InsertedWord))]
    [InlineData("The crew never loaded 40 crates of rye inside the old hold.", nameof(Feature.InsertedNegation))]
    [InlineData("The Leeds United fans will board the cheap ferry before the winter match.", nameof(Feature.LostNegation))]
    [InlineData("The Leeds Reyes fans will not board the cheap ferry.", nameof(Feature.SplicedNames))]
    [InlineData("The Holt United fans will not board the cheap ferry.", nameof(Feature.SwappedName))]
    [InlineData("Tom Reyes owns 12 boats, and she rents them out.", nameof(Feature.SwappedPronoun))]
    [InlineData("She chairs the harbour board.", nameof(Feature.OpensWithPronoun))]
    public void ChangedQuotation_ShowsWhatWasChanged(string claim, string feature) =>
        Assert.InRange(Read(Source, claim)[0][Enum.Parse<Feature>(feature)], 0.5, 5);

    [Fact]
    public void Quotation_ShowsNoEdit() => Assert.All(Edits, feature => Assert.Equal(0, Read(Source, Quoted)[0][feature]));

    [Fact]
    public void SwapInAQuotation_IsFirmerThanInAParaphrase() => Assert.True(
        Read(Source, "The crew loaded 40 crates of coal inside the old hold.")[0][Feature.Swap]
        > 2 * Read(Source, "Sailors stowed coal, some 40 crates.")[0][Feature.Swap]);

    [Fact]
    public void ReportedSpeaker_IsNoNewPronoun()
    {
        var claim = Read("We hired forty people in the spring.", "They hired forty people in the spring.")[0];

        Assert.Equal((0, 0), (claim[Feature.NewPronouns], claim[Feature.OpensWithPronoun]));
    }

    [Fact]
    public void SentencesOfAnyLength_GiveFiniteFeatures()
    {
        var sentence = Gen.OneOf("rye", "not", "the", "Holt", "she", "40", "cheap", "costly", "crew,")
            .Array[1, Alignment.MostWords + 20].Select(words => string.Join(' ', words));

        Gen.Select(sentence, sentence).SampleSeeded(
            pair => Assert.All(Read(pair.Item1, pair.Item2).SelectMany(claim => claim.Features), value => Assert.True(float.IsFinite(value))),
            cases: 200);
    }

    private static List<ClaimFacts> Read(string source, string summary) =>
        ClaimReader.Read(Comparison.Of(new Document(source), summary, given: null), new Scorer(VectorTable.BuiltIn, new()));
}
