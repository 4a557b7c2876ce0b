using System.Globalization;
using System.Text;

namespace Vista.Text;

internal enum CharacterKind
{
    /// <summary>No part of a word.</summary>
    Other,

    /// <summary>A letter or a digit.</summary>
    Letter,

    /// <summary>A word by itself, since Chinese and Japanese put no spaces between words.</summary>
    Ideograph,

    /// <summary>Part of the character before it: a combining mark, or the second half of a surrogate pair.</summary>
    Attached,

    /// <summary>Punctuation that stands inside a word, if a word comes before it.</summary>
    Joiner,
}

/// <summary>Says what part a code unit plays in a word.</summary>
internal static class WordCharacters
{
    public static CharacterKind KindAt(ReadOnlySpan<char> text, int index)
    {
        var next = index + 1;
        return text[index] switch
        {
            '\'' or '\u2019' or '-' or '\u2010' or '\u2011' or '_' or '\u00AD' or '\u200C' or '\u200D' or '\u2060'
                when next < text.Length && KindOfFirst(text[next..]) == CharacterKind.Letter => CharacterKind.Joiner,
            '.' or ',' or ':'
                when index > 0 && next < text.Length && char.IsDigit(text[index - 1]) && char.IsDigit(text[next]) => CharacterKind.Joiner,
            var unit when index > 0 && char.IsSurrogatePair(text[index - 1], unit) => CharacterKind.Attached,
            _ => KindOfFirst(text[index..]),
        };
    }

    private static CharacterKind KindOfFirst(ReadOnlySpan<char> text)
    {
        if (char.IsAscii(text[0]))
        {
            return char.IsAsciiLetterOrDigit(text[0]) ? CharacterKind.Letter : CharacterKind.Other;
        }

        Rune.DecodeFromUtf16(text, out var rune, out _);
        return Rune.GetUnicodeCategory(rune) switch
        {
            <= UnicodeCategory.OtherLetter => IsIdeograph(rune.Value) ? CharacterKind.Ideograph : CharacterKind.Letter,
            UnicodeCategory.DecimalDigitNumber or UnicodeCategory.LetterNumber or UnicodeCategory.OtherNumber => CharacterKind.Letter,

            // A variation selector is a mark too, but it turns what it follows into an emoji.
            UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark when rune.Value != '\uFE0F' => CharacterKind.Attached,
            _ => CharacterKind.Other,
        };
    }

    // Han and Hiragana, as in Unicode's word boundaries; a run of Katakana or Hangul is one word.
    private static bool IsIdeograph(int value) =>
        value is (>= 0x3040 and <= 0x309F) or (>= 0x3400 and <= 0x9FFF) or (>= 0xF900 and <= 0xFAFF) or (>= 0x20000 and <= 0x3FFFF);
}
