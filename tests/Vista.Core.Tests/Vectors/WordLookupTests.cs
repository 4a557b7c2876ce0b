using Vista.Scoring;
using Vista.Vectors;

namespace Vista.Core.Tests.Vectors;

public class WordLookupTests
{
    private static readonly VectorTable Pieces =
        Tables.OneHot(wordPieces: true, "play", "playing", "##ful", "##ness", "full", "don't", "resume", "x", "##y", "##z", "12", "5", "中");

    private static readonly VectorTable Plain = Tables.OneHot(
        wordPieces: false, "sun", "flower", "Paris", "Sun", "s", "u", "n", "close", "closing");

    [Theory]
    [InlineData("PLAY", WordLookup.Word, "play")]
    [InlineData("Don’t", WordLookup.Word, "don't")]
    [InlineData("Résumé", WordLookup.Word, "resume")]
    [InlineData("re\u0301sume\u0301", WordLookup.Word, "resume")]
    [InlineData("playfulness", WordLookup.Subword, "play ##ful ##ness")]
    [InlineData("full-playing", WordLookup.Subword, "playing full")]
    [InlineData("12.5", WordLookup.Subword, "12 5")]
    [InlineData("xyz", WordLookup.Character, "x ##y ##z")]
    [InlineData("中", WordLookup.Character, "中")]
    [InlineData("ქართული", WordLookup.None, "")]
    public void WordPieceTable_FallsBackInOrder(string word, WordLookup lookup, string entries) =>
        Assert.Equal((lookup, entries), Spell(Pieces, word, new()));

    [Theory]
    [InlineData(UnknownWordStrategy.Subword, WordLookup.Subword, "sun flower")]
    [InlineData(UnknownWordStrategy.Character, WordLookup.Character, "s u n")]
    [InlineData(UnknownWordStrategy.Zero, WordLookup.None, "")]
    public void ImportedTable_FollowsTheStrategy(UnknownWordStrategy strategy, WordLookup lookup, string entries) =>
        Assert.Equal((lookup, entries), Spell(Plain, "sunflower", new() { UnknownWords = strategy }));

    [Fact]
    public void RememberedPieces_AreNeverAnotherWords_HoweverThreadsRace()
    {
        var (cache, hits) = (new PieceCache(), 0);
        Parallel.For(0, 400_000, turn =>
        {
            // All of these share one slot.
            var word = 1 + (turn % 3);
            Span<int> rows = stackalloc int[8];
            cache.Add((ulong)word << 32, [word, word, word, word, word], WordLookup.Subword);
            if (cache.Find(1UL << 32, rows) is var (count, _))
            {
                Interlocked.Increment(ref hits);
                Assert.Equal([1, 1, 1, 1, 1], rows[..count].ToArray());
            }
        });

        Assert.True(hits > 0);
    }

    [Theory]
    [InlineData("Sun", true, "sun")]
    [InlineData("Sun", false, "Sun")]
    [InlineData("Paris", true, "Paris")]
    public void CasedTable_FollowsTheLowercaseOption(string word, bool lowercase, string entry) =>
        Assert.Equal((WordLookup.Word, entry), Spell(Plain, word, new() { Lowercase = lowercase }));

    [Theory]
    [InlineData(true, "close")]
    [InlineData(false, "closing")]
    public void Stemming_LooksUpTheStem(bool stem, string entry) =>
        Assert.Equal((WordLookup.Word, entry), Spell(Plain, "Closing", new() { Stem = stem }));

    [Fact]
    public void WordOfPieces_IsAsLongAsOnePiece()
    {
        var vector = new float[Pieces.Stride];
        new Scorer(Pieces, new()).Embed("playfulness", vector);

        Assert.Equal(1, vector.Sum(value => value * value), precision: 5);
    }

    private static (WordLookup, string) Spell(VectorTable table, string word, ScoringOptions options)
    {
        var (scorer, vector) = (new Scorer(table, options), new float[table.Stride]);
        var lookup = scorer.Embed(word, vector);

        // A word with text after it takes the fast path, which must agree.
        Assert.Equal(scorer.Score(word)[0].Dimensional, scorer.Score(word + new string(' ', 32))[0].Dimensional);
        return (lookup, string.Join(' ', table.ReadWords().Where((_, row) => vector[row] > 0)));
    }
}
