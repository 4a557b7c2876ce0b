using System.Text;

namespace Vista.Text;

[Flags]
internal enum SpellingForm
{
    AsWritten = 0,
    Lowercase = 1,

    /// <summary>Without accents and invisible characters, and with plain apostrophes and hyphens.</summary>
    Plain = 2,
}

/// <summary>Spells a word in UTF-8 for a lookup. It uses no ICU data, so every machine spells alike.</summary>
internal static class Spelling
{
    /// <summary>The most code units of a word that are looked up.</summary>
    public const int MaxChars = 64;

    public const int MaxBytes = 3 * MaxChars;

    // The letter under each accented one from U+00C0 and from U+1E00 on, or a dot where there is none.
    private const string LatinBases =
        "AAAAAA.CEEEEIIII.NOOOOO..UUUUY..aaaaaa.ceeeeiiii.nooooo..uuuuy.yAaAaAaCcCcCcCcDd..EeEeEeEeEeGgGgGgGgHh..IiIiIiIi" +
        "I...JjKk.LlLlLl....NnNnNn...OoOoOo..RrRrRrSsSsSsSsTtTt..UuUuUuUuUuUuWwYyYZzZzZz................................." +
        "Oo.............Uu............................AaIiOoUuUuUuUuUu.AaAa....GgKkOoOo..j...Gg..NnAa....AaAaEeEeIiIiOoOo" +
        "RrRrUuUuSsTt..Hh......AaEeOoOoOoOoYy";

    private const string AdditionalLatinBases =
        "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMmMmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTt" +
        "TtUuUuUuUuUuVvVvWwWwWwWwWwXxXxYyZzZzZzhtwy......AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEeEeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOo" +
        "OoOoUuUuUuUuUuUuUuYyYyYyYy";

    /// <summary>Writes a word of at most <see cref="MaxChars"/> code units, and gives the number of bytes.</summary>
    public static int Write(ReadOnlySpan<char> word, SpellingForm form, Span<byte> utf8)
    {
        var lowercase = (form & SpellingForm.Lowercase) != 0;
        if (Ascii.IsValid(word))
        {
            _ = lowercase ? Ascii.ToLower(word, utf8, out _) : Ascii.FromUtf16(word, utf8, out _);
            return word.Length;
        }

        var length = 0;
        foreach (var written in word.EnumerateRunes())
        {
            if (((form & SpellingForm.Plain) != 0 ? ToPlain(written) : written) is { } rune)
            {
                length += (lowercase ? Rune.ToLowerInvariant(rune) : rune).EncodeToUtf8(utf8[length..]);
            }
        }

        return length;
    }

    /// <summary>Writes a word in its <see cref="SpellingForm.Plain"/> form, which is never longer.</summary>
    public static Span<char> WritePlain(ReadOnlySpan<char> word, Span<char> buffer)
    {
        var length = 0;
        foreach (var written in word.EnumerateRunes())
        {
            length += (written.IsAscii ? written : ToPlain(written))?.EncodeToUtf16(buffer[length..]) ?? 0;
        }

        return buffer[..length];
    }

    private static Rune? ToPlain(Rune rune) => rune.Value switch
    {
        '\u2019' or '\u02BC' => new Rune('\''),
        '\u2010' or '\u2011' => new Rune('-'),
        (>= '\u0300' and <= '\u036F') or '\u00AD' or '\u200C' or '\u200D' or '\u2060' => null,
        >= '\uFF01' and <= '\uFF5E' => new Rune(rune.Value - '\uFF01' + '!'),
        >= '\u1E00' => BaseOf(rune, AdditionalLatinBases, '\u1E00'),
        _ => BaseOf(rune, LatinBases, '\u00C0'),
    };

    private static Rune BaseOf(Rune rune, string bases, char first) =>
        (uint)(rune.Value - first) < bases.Length && bases[rune.Value - first] is var letter and not '.' ? new Rune(letter) : rune;
}
