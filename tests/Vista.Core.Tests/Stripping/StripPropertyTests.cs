using CsCheck;
using Vista.Exchanges;
using Vista.Stripping;
using Vista.Text;
using Vista.Vectors;

namespace Vista.Core.Tests.Stripping;

public sealed class StripPropertyTests
{
    private static readonly Gen<string> ProseWord = Gen.OneOf("""
        the the the The a A an please Please is are and that of in to you I me there There very not it's
        glacier archaeologist river Describe what with from melts Paris 12 1,200.50 state-of-the-art
        """.Split([' ', '\n']));

    private static readonly Gen<string> Noise = Gen.OneOf(
        "\"", "'", "`", "```", "“", "”", "{", "}", "<b>", "</b>", "$", "$5", "=", "(", "/", "#", ">", "\\",
        "x:", "&quot;", "<|", "[", ":", "|", "é", "日本", "\ud800", "😀", "select", "say:");

    private static readonly Gen<string> Gap = Gen.Frequency(
        (30, Gen.Const(" ")), (8, Gen.OneOf(", ", ". ", "? ", "  ", "\n", ".\n", "\r\n", "\n\n", "\n ", "\u00a0", "")));

    private static readonly Gen<string> Prose = ProseWord.Array[1, 20].Select(words => string.Join(' ', words));
    private static readonly Gen<string> AnyText =
        Gen.Select(Gen.Frequency((25, ProseWord), (1, Noise)), Gap, string.Concat).Array[0, 60].Select(string.Concat);
    private static readonly Gen<StripLevel> Level = Gen.OneOf(Strip.Levels);

    [Fact]
    public void AnyText_LosesOnlyWholeWordsWithOneSpaceEach()
    {
        var removed = 0;
        Check(Gen.Select(AnyText, Level), each =>
        {
            var (text, result) = (each.Item1, Strip.Default.Strip(each.Item1, each.Item2));
            var words = Tokenizer.Split(text);
            var gone = result.Removed.Select(cut => new TextSpan(cut.Start + (text[cut.Start] == ' ' ? 1 : 0), cut.Length - 1)).ToList();

            Assert.All(result.Removed, cut => Assert.Equal(1, text.Slice(cut).Count(' ')));
            Assert.Subset(words.ToHashSet(), gone.ToHashSet());
            Assert.Equal(
                words.Except(gone).Select(word => text.Slice(word).ToString()),
                Tokenizer.Split(result.Text).Select(word => result.Text.Slice(word).ToString()));
            Assert.True(words.Length == 0 || gone.Count < words.Length);
            removed += gone.Count;
        });
        Assert.True(removed > 300, $"Only {removed} words went, so little was tested.");
    }

    [Fact]
    public void AnyText_SavesWhatAFullCountFinds()
    {
        var tokenizer = Microsoft.ML.Tokenizers.TiktokenTokenizer.CreateForEncoding("o200k_base");
        var stripper = new Stripper(VectorTable.BuiltIn, new() { Drop = { "very", "archaeologist", "it's" } });
        Check(Gen.Select(AnyText.Array[1, 6].Select(string.Concat), Level), each =>
        {
            var result = stripper.Strip(each.Item1, each.Item2);

            Assert.Equal(tokenizer.CountTokens(each.Item1), result.TokensBefore);
            Assert.Equal(tokenizer.CountTokens(result.Text), result.TokensAfter);
            Assert.True(result.TokensBefore - result.TokensAfter >= result.Removed.Count);
        });
    }

    [Fact]
    public void ProtectedSpan_SurvivesInAnyProse()
    {
        var span = Gen.OneOf(
                "\"_\"", "“_”", "'_'", "«_»", "`_`", "```\n_\n```", "~~~\n_\n~~~",
                "{{_}}", "[_]", "<keep>_</keep>", "$$_$$", "\\(_\\)")
            .Select(Prose, (frame, inside) => frame.Replace("_", inside, StringComparison.Ordinal));
        Check(Gen.Select(Prose, span, Prose, Level), each => Assert.Contains(
            each.Item2, Strip.Default.Strip($"{each.Item1} {each.Item2} {each.Item3}", each.Item4).Text, StringComparison.Ordinal));
    }

    [Fact]
    public void Revision1_LaterParagraphs_NeverChangeEarlierOnes() => Check(Gen.Select(AnyText, AnyText, Level), each =>
    {
        var alone = Strip.Revision1.Strip(each.Item1 + "\n\n", each.Item3);

        Assert.StartsWith(alone.Text, Strip.Revision1.Strip($"{each.Item1}\n\n{each.Item2}", each.Item3).Text, StringComparison.Ordinal);
    });

    [Fact]
    public void Revision1_EarlierProse_NeverChangesALaterParagraph() => Check(Gen.Select(Prose, AnyText, Level), each =>
    {
        var alone = Strip.Revision1.Strip(each.Item2, each.Item3);

        Assert.EndsWith(alone.Text, Strip.Revision1.Strip($"{each.Item1}\n\n{each.Item2}", each.Item3).Text, StringComparison.Ordinal);
    });

    [Fact]
    public void Document_IsStrippedAlikeUnderAnyPlainQuestion() => Check(Gen.Select(Prose.Array[2, 8], Level), each =>
    {
        var document = $"Ice {string.Join(". Ice ", each.Item1)}.\n\n";
        string Under(string question) => Strip.Default.Strip(document + question, each.Item2).Text.Split("\n\n")[0];

        Assert.Equal(Under("Who found the river?"), Under("When did it melt?"));
    });

    [Fact]
    public void GrowingConversation_ForwardsEarlierTurnsIdentically()
    {
        var part = Gen.Frequency((12, AnyText), (1, Gen.Const("Translate the rest.")));
        var message = Gen.Select(Gen.Enum<MessageRole>(), part.Array[1, 3], (role, parts) => new PromptMessage(role, parts));
        Check(message.Array[2, 5], messages =>
        {
            var earlier = ConversationTests.Forward(messages[..^1]);

            Assert.Equal(earlier, ConversationTests.Forward(messages)[..earlier.Length]);
        });
    }

    private static void Check<T>(Gen<T> cases, Action<T> assert) => cases.SampleSeeded(assert, cases: 600);
}
