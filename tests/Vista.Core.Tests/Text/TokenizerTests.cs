using CsCheck;
using Vista.Languages;
using Vista.Text;

namespace Vista.Core.Tests.Text;

public class TokenizerTests
{
    private static readonly Gen<string> AwkwardText = Gen
        .OneOf("a", "Zq", "7", " ", "\n", "-", "'", "’", ".", ",", "_", "\"", "é", "e\u0301", "中", "の", "カ", "😀", "𠀀", "𐐀", "\uD83D",
            "\uDC00", "\u200D")
        .Array[0, 120].Select(string.Concat);

    [Theory]
    [InlineData("", "")]
    [InlineData("Hello, world!", "Hello|world")]
    [InlineData("Don't say ‘won’t’, 'ok'?", "Don't|say|won’t|ok")]
    [InlineData("state-of-the-art -- well - known-", "state-of-the-art|well|known")]
    [InlineData("Pay $1,200.50, by 10:30. 3. Go", "Pay|1,200.50|by|10:30|3|Go")]
    [InlineData("one.two,three snake_case _x_", "one|two|three|snake_case|x")]
    [InlineData("naïve re\u0301sume\u0301 Straße Привет हिन्दी", "naïve|re\u0301sume\u0301|Straße|Привет|हिन्दी")]
    [InlineData("请用GPT总结。カタカナの𠀀", "请|用|GPT|总|结|カタカナ|の|𠀀")]
    [InlineData("👩‍👩‍👧 ❤️ ok👍go", "ok|go")]
    public void Text_SplitsIntoWords(string text, string words) => Assert.Equal(words, string.Join('|', Words(text)));

    [Fact]
    public void LoneSurrogates_PartWords() => Assert.Equal(["a", "b", "c"], Words("a\uD83Db\uDC00c"));

    [Fact]
    public void AnyText_GivesOrderedWordsThatHoldEveryLetter() => AwkwardText.SampleSeeded(
        text =>
        {
            var words = Tokenizer.Split(text);
            Assert.All(words, word => Assert.True(word.Length > 0));
            Assert.All(words.Zip(words.Skip(1)), pair => Assert.True(pair.First.End <= pair.Second.Start));
            Assert.DoesNotContain(text.Without(words), char.IsLetterOrDigit);
        },
        cases: 2000);

    [Fact]
    public void AnyText_SplitsAlikeWhereverItStarts() => Gen.Select(AwkwardText, Gen.Int[1, 70]).SampleSeeded(
        ((string Text, int Shift) input) => Assert.Equal(
            Tokenizer.Split(input.Text).Select(word => word with { Start = word.Start + input.Shift }),
            Tokenizer.Split(new string(' ', input.Shift) + input.Text)),
        cases: 2000);

    [Fact]
    public void AnyStretch_HasTheWordsOfTheWholeText_AsFarAsTheyLieWithin() => Gen
        .Select(AwkwardText, Gen.Int[0, 150], Gen.Double[0, 1], Gen.Double[0, 1], (text, run, a, b) =>
        {
            // One word and one gap are longer than a block.
            text = $"{text}{new string('x', run)}{new string(' ', 150 - run)}{text}";
            return (text, TextSpan.Between((int)Math.Round(Math.Min(a, b) * text.Length), (int)Math.Round(Math.Max(a, b) * text.Length)));
        })
        .SampleSeeded(
            ((string Text, TextSpan Stretch) input) =>
            {
                var (edges, stretch) = (Tokenizer.FindEdges(input.Text), input.Stretch);
                var all = edges.List();
                var starting = Array.FindAll(all, word => stretch.Contains(word.Start));
                TextSpan[] within =
                [
                    .. all.Where(word => Math.Max(word.Start, stretch.Start) < Math.Min(word.End, stretch.End))
                        .Where(word => word.Start >= stretch.Start || word.End <= stretch.End)
                        .Select(word => TextSpan.Between(Math.Max(word.Start, stretch.Start), Math.Min(word.End, stretch.End))),
                ];

                Assert.Equal(within, edges.List(stretch, new TextSpan[within.Length]).ToArray());
                Assert.Equal(within.FirstOrDefault(new TextSpan(stretch.End, 0)), edges.FirstIn(stretch));
                Assert.Equal(
                    within.LastOrDefault(word => all.Any(whole => whole.End == word.End), new TextSpan(stretch.Start, 0)),
                    edges.LastIn(stretch));
                Assert.Equal(all.Count(word => word.Start < stretch.Start), edges.CountBefore(stretch.Start));
                Assert.Equal(starting, edges.List(edges.AroundWordsStartingIn(stretch), new TextSpan[starting.Length]).ToArray());
            },
            cases: 4000);

    [Theory]
    [InlineData("processes", "process")]
    [InlineData("ferries", "ferry")]
    [InlineData("cutting", "cut")]
    [InlineData("hoping", "hope")]
    [InlineData("located", "locate")]
    [InlineData("company's", "company")]
    [InlineData("buildings", "build")]
    [InlineData("analysis", "analysis")]
    [InlineData("string", "string")]
    [InlineData("need", "need")]
    public void InflectedWord_LosesItsEnding(string word, string stem)
    {
        var letters = word.ToCharArray();

        Assert.Equal(stem, new string(letters, 0, EnglishStemmer.Stem(letters)));
    }

    private static string[] Words(string text) => [.. Tokenizer.Split(text).Select(word => text.Substring(word.Start, word.Length))];
}
