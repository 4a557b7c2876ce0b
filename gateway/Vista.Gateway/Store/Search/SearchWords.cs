using System.Globalization;
using System.Text;

namespace Vista.Gateway.Store;

/// <summary>
/// Splits text into the words that a search compares, in upper case. Every store uses it, so that all find the same. A script that is
/// written without spaces gives each character and each pair. The SQLite file holds these words: a change is a new version of it.
/// </summary>
internal static class SearchWords
{
    private const int LongestWord = 64;

    /// <summary>Gives the distinct words of the texts.</summary>
    public static HashSet<string> Of(params IEnumerable<string> texts)
    {
        HashSet<string> words = new(StringComparer.Ordinal);
        foreach (var text in texts)
        {
            Collect(text.ToUpperInvariant(), words.GetAlternateLookup<ReadOnlySpan<char>>());
        }

        words.Remove("");
        return words;
    }

    private static void Collect(ReadOnlySpan<char> text, HashSet<string>.AlternateLookup<ReadOnlySpan<char>> words)
    {
        var (start, position, unspacedBefore) = (0, 0, 0);
        foreach (var rune in text.EnumerateRunes())
        {
            var next = position + rune.Utf16SequenceLength;
            var isInWord = IsWordPart(rune);
            var isUnspaced = isInWord && IsUnspaced(rune);
            if (isUnspaced)
            {
                words.Add(text[position..next]);
                words.Add(text[(position - unspacedBefore)..next]);
            }

            if (isUnspaced || !isInWord)
            {
                words.Add(Shorten(text[start..position]));
                start = next;
            }

            (position, unspacedBefore) = (next, isUnspaced ? rune.Utf16SequenceLength : 0);
        }

        words.Add(Shorten(text[start..]));
    }

    private static ReadOnlySpan<char> Shorten(ReadOnlySpan<char> word) =>
        word.Length <= LongestWord ? word : word[..(LongestWord - (char.IsLowSurrogate(word[LongestWord]) ? 1 : 0))];

    private static bool IsWordPart(Rune rune) => Rune.IsLetterOrDigit(rune)
        || (!rune.IsAscii && Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark);

    // Thai to Myanmar, Khmer, kana and Han.
    private static bool IsUnspaced(Rune rune) => rune.Value
        is (>= 0x0E00 and <= 0x109F) or (>= 0x1780 and <= 0x17FF) or (>= 0x3005 and <= 0x9FFF) or (>= 0xF900 and <= 0xFAFF)
        or (>= 0xFF66 and <= 0xFF9F) or (>= 0x20000 and <= 0x3FFFF);
}
