using System.Buffers;
using System.Globalization;

namespace Vista.Languages;

/// <summary>What can be told of a word from its characters.</summary>
internal static class WordSpelling
{
    private static readonly SearchValues<char> Joints = SearchValues.Create("-_:'’‐‑");
    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789.,");
    private static readonly NumberFormatInfo DecimalComma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    public static WordShape ShapeOf(ReadOnlySpan<char> word)
    {
        var shape = WordShape.None;
        for (var i = 0; i < word.Length; i++)
        {
            shape |= !char.IsUpper(word[i]) ? WordShape.None : i == 0 ? WordShape.Capitalized : WordShape.InnerCapital;
            shape |= char.IsAscii(word[i]) || word[i] == '’' ? WordShape.None : WordShape.NotAscii;
        }

        return shape;
    }

    /// <summary>Gives the length of the ending that a word has, in any case and with either apostrophe, or 0.</summary>
    public static int EndsInAny(ReadOnlySpan<char> word, string[] endings)
    {
        foreach (var ending in endings)
        {
            if (word.Length >= ending.Length && WordKey.Of(word[^ending.Length..]) == WordKey.Of(ending))
            {
                return ending.Length;
            }
        }

        return 0;
    }

    public static WordTraits TraitsOf(ReadOnlySpan<char> word)
    {
        if (!word.ContainsAnyExceptInRange('a', 'z'))
        {
            return WordTraits.None;
        }

        var traits = WordTraits.None;
        var capitals = 0;
        foreach (var c in word)
        {
            capitals += char.IsUpper(c) ? 1 : 0;
            traits |= char.IsAsciiDigit(c) ? WordTraits.HasDigit : WordTraits.None;
        }

        traits |= capitals > 0 ? WordTraits.Capitalized : WordTraits.None;
        traits |= capitals > 1 && !word[..^1].ContainsAnyInRange('a', 'z') ? WordTraits.Acronym : WordTraits.None;
        return traits | (FirstPartLength(word) < word.Length ? WordTraits.Compound : WordTraits.None);
    }

    /// <summary>Gives the length up to a hyphen, underscore or apostrophe, or up to the unit that is glued to a number.</summary>
    public static int FirstPartLength(ReadOnlySpan<char> word)
    {
        var joint = word.IndexOfAny(Joints);
        var part = joint < 0 ? word : word[..joint];
        var digits = part.IndexOfAnyExcept(Digits);
        if (digits > 0 && !part[digits..].ContainsAnyInRange('0', '9'))
        {
            return digits;
        }

        return part is ['v' or 'V' or 'Q' or 'q', >= '0' and <= '9', ..] ? 1 : part.Length;
    }

    /// <summary>Reads "1,200.50" and "3,5", but not the version "2.4.1".</summary>
    public static bool TryParseNumber(ReadOnlySpan<char> word, out double value)
    {
        value = 0;
        if (!char.IsAsciiDigit(word[0]) || word.Length > 24)
        {
            return false;
        }

        var comma = word.LastIndexOf(',');
        var format = comma >= 0 && word.Length - comma <= 3 && !word[comma..].Contains('.') ? DecimalComma : NumberFormatInfo.InvariantInfo;
        return double.TryParse(word, NumberStyles.AllowThousands | NumberStyles.AllowDecimalPoint, format, out value);
    }
}
