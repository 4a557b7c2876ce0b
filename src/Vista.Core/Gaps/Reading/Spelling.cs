using System.Buffers;
using System.Globalization;

namespace Vista.Gaps;

/// <summary>What can be told of a word from its characters.</summary>
internal static class Spelling
{
    private const char FirstNonLatin = '\u0370';

    private static readonly SearchValues<char> Joints = SearchValues.Create("-_:'’‐‑");
    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789.,");
    private static readonly NumberFormatInfo DecimalComma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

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
        traits |= word[0] is >= FirstNonLatin and not (>= '\u1e00' and <= '\u1eff') ? WordTraits.Foreign : WordTraits.None;
        if (word.EndsWith("n't", StringComparison.OrdinalIgnoreCase) || word.EndsWith("n’t", StringComparison.OrdinalIgnoreCase))
        {
            return traits | WordTraits.Grammar | WordTraits.Auxiliary | WordTraits.Negator;
        }

        return FirstPartLength(word) < word.Length ? WordTraits.Compound : traits;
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
