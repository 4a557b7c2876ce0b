using System.Buffers;
using Vista.Text;

namespace Vista.Vectors;

/// <summary>Spells a word that a table lacks with the entries that it has: each part between joiners, by its longest known pieces.</summary>
internal static class WordPieces
{
    // No useful piece is longer, and the bound keeps a word of noise cheap.
    private const int MaxPieceBytes = 24;

    private static readonly SearchValues<byte> Joiners = SearchValues.Create("-_.,:'"u8);

    private static ReadOnlySpan<byte> ContinuationMark => "##"u8;

    /// <summary>Adds the rows of a word's pieces to <paramref name="rows"/>. The word is at most <see cref="Spelling.MaxChars"/> long.</summary>
    public static WordLookup Split(VectorTable table, ReadOnlySpan<char> word, SpellingForm form, UnknownWordStrategy strategy, ref PooledList<int> rows)
    {
        // The room in front takes the continuation mark, which is written over what has been matched already.
        Span<byte> buffer = stackalloc byte[ContinuationMark.Length + Spelling.MaxBytes + WordHash.Block];
        var start = ContinuationMark.Length;
        var end = start + Spelling.Write(word, form | SpellingForm.Plain, buffer[start..]);

        var lookup = WordLookup.None;
        while (start < end)
        {
            var partEnd = buffer[start..end].IndexOfAny(Joiners) is >= 0 and var joiner ? start + joiner : end;
            for (var isFirst = true; start < partEnd; isFirst = false)
            {
                var firstCharacter = CharacterLength(buffer[start]);
                var longest = strategy == UnknownWordStrategy.Character ? firstCharacter : Math.Min(partEnd - start, MaxPieceBytes);
                var isNumber = char.IsAsciiDigit((char)buffer[start]);
                var length = Match(table, buffer, start, longest, marked: !isFirst && table.Info.HasWordPieces, out var row);
                if (length > 0)
                {
                    rows.Add(row);
                    var isPiece = strategy == UnknownWordStrategy.Subword && (length > firstCharacter || isNumber);
                    lookup = isPiece || lookup == WordLookup.Subword ? WordLookup.Subword : WordLookup.Character;
                }

                start += Math.Max(length, firstCharacter);
            }

            start = partEnd + 1;
        }

        return lookup;
    }

    /// <summary>Gives the length of the longest entry at <paramref name="start"/>, or 0.</summary>
    private static int Match(VectorTable table, Span<byte> buffer, int start, int longest, bool marked, out int row)
    {
        var mark = marked ? ContinuationMark.Length : 0;
        ContinuationMark[..mark].CopyTo(buffer[(start - mark)..]);
        var index = table.Index;
        for (var length = longest; length > 0; length--)
        {
            // A length that ends inside a character matches nothing, since every entry is valid UTF-8.
            if ((row = index.Find(WordHash.Of(buffer[(start - mark)..], mark + length))) >= 0)
            {
                return length;
            }
        }

        row = -1;
        return 0;
    }

    private static int CharacterLength(byte first) => first switch { < 0x80 => 1, < 0xE0 => 2, < 0xF0 => 3, _ => 4 };
}
