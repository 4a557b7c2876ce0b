using System.Numerics;
using System.Text.Json;
using CsCheck;
using Vista.Compression;
using Vista.Ranking;
using Vista.Stripping;
using static Vista.Testing.Handbook;

namespace Vista.Core.Tests.Compression;

public sealed class CompressPropertyTests
{
    private static readonly Gen<string> Scrap = Gen.OneOf(
        " ", "  ", "\n", "\n\n", "\r\n", "\t", "\u00a0", ".", ". ", ",", "'", "'s", "’t", "\"", "\\", "/", "-", "_", ":", "<", "<b>",
            "</b>", "{", "}", "[", "]",
        "```", "|", "#", "the", "The", "HTTPServer", "1", "12345", "é", "e\u0301", "日本", "😀", "<|endoftext|>", "[7] ", Mark, Answer, Aside);

    private static readonly Gen<string> Scraps = Scrap.Array[0, 30].Select(string.Concat);

    private static readonly Gen<string> Spoiled = Gen.Select(Gen.Int[0, Material.Length], Scraps).Array[1, 6].Select(insertions =>
        insertions.OrderByDescending(each => each.Item1).Aggregate(Material, (text, each) => text.Insert(each.Item1, each.Item2)));

    [Fact]
    public void Ruler_CountsAsTheTokenizerDoes() =>
        Scraps.SampleSeeded(text => Assert.Equal(O200k.Count(text), new TokenRuler(text).Total), 3000);

    [Fact]
    public void Result_IsTheOriginalWithMarksForItsCuts_AndIsCountedExactly()
    {
        var shortened = 0;
        Gen.Select(Spoiled, Gen.Bool).SampleSeeded(Check, 400);
        Assert.InRange(shortened, 200, 400);

        void Check((string Text, bool IsAskedApart) each)
        {
            var (text, question) = each.IsAskedApart ? (each.Text, Handbook.Question) : (Prompt.Replace(Material, each.Text), null);

            var result = VistaAnalyzer.Default.Compress(text, question, 0.3);

            Assert.All(result.Removed.Zip(result.Removed.Skip(1)), pair => Assert.True(pair.First.End <= pair.Second.Start));
            Assert.Equal(result.Removed.Reverse().Aggregate(text, (rest, cut) => rest[..cut.Start] + Mark + rest[cut.End..]), result.Text);
            Assert.Equal((O200k.Count(text), O200k.Count(result.Text)), (result.TokensBefore, result.TokensAfter));
            Assert.DoesNotContain(result.Removed, cut => char.IsLowSurrogate(text[cut.Start]) || char.IsHighSurrogate(text[cut.End - 1]));
            shortened += Math.Sign(result.Removed.Count);
        }
    }

    [Fact]
    public void Json_StaysValid_AtEveryDepth()
    {
        var shortened = 0;
        Spoiled.SampleSeeded(Check, 200);
        Assert.InRange(shortened, 100, 200);

        void Check(string content)
        {
            var json =
                JsonSerializer.Serialize(new { hits = new[] { new { text = JsonSerializer.Serialize(new { content }) } }, total = 1 });

            var outer = JsonElement.Parse(VistaAnalyzer.Default.Compress(json, Handbook.Question, 0.3).Text);

            var inner =
                JsonElement.Parse(outer.GetProperty("hits")[0].GetProperty("text").GetString()!).GetProperty("content").GetString()!;
            Assert.All(inner.Split(Mark), kept => Assert.Contains(kept, content, StringComparison.Ordinal));
            shortened += inner == content ? 0 : 1;
        }
    }

    [Fact]
    public void Trees_GiveTheSameBitsInEveryLane()
    {
        var model = TreeFile.Embedded(SentenceRanker.FileName, SentenceFeatures.Names);

        Gen.Float[0, 1].Array[model.Features.Count].Array[1, (2 * Vector<float>.Count) + 1].SampleSeeded(
            rows => Assert.Equal(rows.Select(row => model.Predict(row)), model.PredictAll(rows.Length, (i, row) => rows[i].CopyTo(row, 0))),
            20);
    }
}
