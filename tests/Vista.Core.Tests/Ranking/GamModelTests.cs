using System.Text;
using CsCheck;
using Vista.Ranking;
using Vista.Vectors;

namespace Vista.Core.Tests.Ranking;

public sealed class GamModelTests
{
    private static readonly string Fixture = Repository.PathOf("tests/Vista.Core.Tests/Fixtures/gam-v1.json");

    [Fact]
    public void BuiltInModel_WasFittedOnTheBuiltInVectors() =>
        Assert.Equal(VectorTable.BuiltIn.Fingerprint, GamModel.BuiltIn.VectorsFingerprint);

    [Fact]
    public void BuiltInModel_IsCloseToTheExactPercentiles()
    {
        var map = VistaAnalyzer.Default.Score(
            "You are the support agent of an airline. Before changing a booking, ask for the reservation number and confirm "
            + "the passenger's name. Never refund a basic fare, and offer a voucher when the delay exceeds three hours.");

        var error = map.Average(word =>
            Math.Abs(word.Percentile - (100.0 * map.Count(other => other.Score < word.Score) / (map.Count - 1))));

        Assert.InRange(error, 0, 10);
    }

    [Fact]
    public void Shape_GivesTheFirstStepThatReachesTheValue() => Gen.Select(Gen.Int[0, 70], Gen.Int[-2, 150]).SampleSeeded(
        sample =>
        {
            var (bounds, value) = (Enumerable.Range(0, sample.Item1).Select(i => (double)i).ToArray(), sample.Item2 / 2.0);
            var shape = new GamShape("angular", bounds, [.. bounds, bounds.Length]);

            Assert.Equal(bounds.Count(bound => bound < value), shape.EffectAt(value));
        },
        cases: 2000);

    [Theory]
    [InlineData(0.5f, 1f, 50f, 27)]
    [InlineData(1.5f, 1.5f, 5f, 66)]
    [InlineData(3f, 3f, 5f, 100)]
    public void VersionOneFile_StillOpensAndPredicts(float angular, float magnitude, float position, double percentile) =>
        Assert.Equal(percentile, GamModel.Open(Fixture).Predict(new GamFeatures(angular, magnitude, 1, position)));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void FileSavedByAWindowsEditor_StillOpens(string encoding)
    {
        var saved = Encoding.GetEncoding(encoding).GetBytes("\uFEFF" + File.ReadAllText(Fixture).ReplaceLineEndings("\r\n"));

        Assert.Equal(50, GamFile.Read(new MemoryStream(saved), "gam.json").Bias);
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "has version 2")]
    [InlineData("\"bias\": 50", "\"bias\": 51", "is damaged")]
    [InlineData("\"bias\": 50", "\"bias\": \"50\"", "is damaged")]
    [InlineData("[0.5, 2]", "[0.5]", "is damaged")]
    [InlineData("[0.5, 2]", "[0.5, 2e999]", "is damaged, or is not")]
    [InlineData("\"error\": 7.5", "\"error\": 1e999", "is damaged")]
    [InlineData("\"magnitude\"", "\"angular\"", "is damaged")]
    [InlineData("\"shapes\"", "\"other\"", "is damaged")]
    [InlineData("  ]\n}", "", "is damaged")]
    [InlineData("vista-gam", "other", "is not a ranking model")]
    public void DamagedOrNewerFile_IsRefusedByName(string sound, string damaged, string cause)
    {
        var content = File.ReadAllText(Fixture).Replace(sound, damaged, StringComparison.Ordinal);

        var message = Assert.Throws<VistaException>(() => Read(content)).Message;

        Assert.Contains($"mine.json {cause}", message, StringComparison.Ordinal);
    }

    private static GamModel Read(string content) => GamFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(content)), "mine.json");
}
