using CsCheck;
using Vista.Core.Tests.Vectors;
using Vista.Scoring;

namespace Vista.Core.Tests.Scoring;

public class KernelTests
{
    private static readonly int[] Widths = [512, 256, 128];

    [Fact]
    public void AnyDimensionAndText_MatchesTheDefinitionsAtEveryWidth() =>
        Gen.Select(Gen.Int, Gen.Int[1, 310], Gen.OneOf(Gen.Int[1, 5], Gen.Int[1, 400]), Gen.OneOf(0, 1, 2, 3.5))
            .SampleSeeded(((int Seed, int Dimensions, int Words, double Weight) x) =>
                AssertMatches(x.Seed, x.Dimensions, x.Words, x.Weight), cases: 80);

    [Theory]
    [InlineData(1)]
    [InlineData(1_000)]
    [InlineData(16_384)]
    [InlineData(100_000)]
    public void LongText_MatchesTheDefinitionsAtEveryWidth(int words) =>
        AssertMatches(seed: words, dimensions: 50, words, opposingWeight: 2);

    [Theory]
    [InlineData("glacier the")]
    [InlineData("the glacier the the")]
    [InlineData("glacier glacier the")]
    [InlineData("glacier thaw")]
    [InlineData("glacier glacier thaw")]
    public void WordThatDominatesOrLiesAlongTheSum_MatchesTheDefinitions(string text)
    {
        var rows = new Dictionary<string, float[]>
        {
            ["glacier"] = [3.1f, -2.7f, 5.3f],
            ["the"] = [2e-4f, 7e-4f, -1e-4f],
            ["thaw"] = [-3.09f, 2.71f, -5.3f],
        };

        AssertMatches(rows, text.Split(' '), opposingWeight: 2);
    }

    private static void AssertMatches(int seed, int dimensions, int words, double opposingWeight)
    {
        // Lengths span three orders of magnitude and the vectors share a direction, as weighted word vectors do.
        var random = new Random(seed);
        var rows = Enumerable.Range(0, 300).ToDictionary(i => $"w{i}", _ =>
        {
            var scale = Math.Pow(10, (3 * random.NextDouble()) - 2);
            return Enumerable.Range(0, dimensions).Select(_ => (float)(scale * (random.NextDouble() - 0.45))).ToArray();
        });

        AssertMatches(
            rows, [.. Enumerable.Range(0, words).Select(_ => $"w{(int)Math.Pow(rows.Count, random.NextDouble())}")], opposingWeight);
    }

    private static void AssertMatches(Dictionary<string, float[]> rows, string[] words, double opposingWeight)
    {
        var table = Tables.Of([.. rows.Select(row => (row.Key, row.Value))]);
        var expected = Definitions.Score([.. words.Select(word => rows[word])], opposingWeight);
        var options = new ScoringOptions { OpposingWeight = opposingWeight };
        var atEachWidth = Widths
            .Select(bits => new Scorer(table, options) { Kernel = Kernel.OfWidth(bits) }.Score(string.Join(' ', words)))
            .Select(map => new[] { map.Angular.ToArray(), map.Magnitude.ToArray(), map.Dimensional.ToArray(), map.Scores.ToArray() })
            .ToArray();

        for (var kind = 0; kind < 4; kind++)
        {
            var actual = atEachWidth[0][kind];
            Assert.All(atEachWidth, other => Assert.True(actual.AsSpan().SequenceEqual(other[kind]), "The widths differ."));

            // Values near zero are held to a tenth of the median, and to what the definitions can resolve: their cosine is good to 1e-15.
            var floor = expected.Select(scores => scores[kind]).Order().ElementAt(words.Length / 2) / 10;
            var errors = expected.Select((scores, i) =>
            {
                var noise = 1e-12 * (kind == 3 ? scores[1] * scores[2] : 1);
                return Math.Abs(actual[i] - scores[kind]) / Math.Max(Math.Max(scores[kind], floor), Math.Max(noise, float.Epsilon));
            });
            Assert.InRange(errors.Max(), 0, 0.001);
        }
    }
}
