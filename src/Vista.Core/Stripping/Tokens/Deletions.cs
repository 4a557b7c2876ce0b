namespace Vista.Stripping;

/// <summary>Turns the chosen words into cuts, and counts exactly what those save without counting the whole text.</summary>
/// <remarks>
/// o200k splits a text before each space that precedes a word, so " the" is a piece by itself, and the pieces on both sides are the same
/// without it. Only at the start of a line does the next word change, by losing its space, and only there is the tokenizer asked.
/// </remarks>
internal static class Deletions
{
    private const int LongestCountedWord = 64;

    /// <summary>Gives the cuts in order, one for each word. A word whose loss saves nothing is put back.</summary>
    public static List<TextSpan> Collect(Draft draft, int chosen, out int tokensSaved)
    {
        var text = draft.Text;
        var words = draft.Words;
        var cuts = new List<TextSpan>(chosen);
        var atLineStart = false;
        tokensSaved = 0;
        for (var i = 0; i < words.Length; i++)
        {
            ref var word = ref words[i];
            if (!word.IsRemoved)
            {
                atLineStart = false;
                continue;
            }

            var startsLine = text.At(word.Start - 1) == '\n';
            var saved = startsLine ? SavedAtLineStart(text, words[i..]) : TokensWithSpace(text, word);
            if (saved <= 0)
            {
                (word.IsRemoved, word.KeptBy) = (false, "no-saving");
                continue;
            }

            atLineStart |= startsLine;
            tokensSaved += saved;
            cuts.Add(new TextSpan(atLineStart ? word.Start : word.Start - 1, word.Length + 1));
        }

        return cuts;
    }

    // A test holds that each built-in word is one token after a space, with a capital or without.
    private static int TokensWithSpace(string text, in Token word) =>
        word.Is(WordKind.Dropped) ? O200k.Count(text.AsSpan(word.Start - 1, word.Length + 1)) : 1;

    private static int SavedAtLineStart(string text, ReadOnlySpan<Token> words)
    {
        var survivor = 1;
        while (words[survivor].IsRemoved)
        {
            survivor++;
        }

        ref readonly var next = ref words[survivor];
        if (next.Length > LongestCountedWord || next.Start != words[survivor - 1].End + 1)
        {
            return 0;
        }

        var end = next.End;
        while (end - next.Start <= LongestCountedWord && !char.IsWhiteSpace(text.At(end)))
        {
            end++;
        }

        return O200k.Count(text.AsSpan(words[0].Start, words[0].Length))
            + O200k.Count(text.AsSpan((next.Start - 1)..end))
            - O200k.Count(text.AsSpan(next.Start..end));
    }
}
