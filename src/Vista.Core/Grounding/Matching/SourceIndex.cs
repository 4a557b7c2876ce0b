using System.Text;

namespace Vista.Grounding;

/// <summary>Searches a source for other ways of writing a name. Its two views of the text are made on first use.</summary>
internal sealed class SourceIndex(Prose source)
{
    /// <summary>A name of this length may be the start of a longer one.</summary>
    private const int MinPrefix = 7;

    /// <summary>In a longer source, any two letters are the initials of something.</summary>
    private const int ShortSource = 300;

    private static readonly char[] AsciiLetters =
        [.. Enumerable.Range(0, 128).Select(code => char.IsAsciiLetter((char)code) ? char.ToLowerInvariant((char)code) : ' ')];

    private ReadOnlyMemory<char>? _letters;

    private string Initials => field ??= InitialsOf(source, ..);

    private ReadOnlySpan<char> Letters => (_letters ??= LettersOf(source.Text)).Span;

    /// <summary>Gives the first letter of each word, grammar words aside.</summary>
    public static string InitialsOf(Prose text, Range range)
    {
        var initials = new StringBuilder();
        foreach (ref readonly var word in text.Words[range])
        {
            if (!word.Is(WordTraits.Grammar))
            {
                initials.Append(text.Text[word.Span.Start]);
            }
        }

        return initials.ToString();
    }

    /// <summary>Finds the words that an acronym stands for.</summary>
    public Range? FindInitials(string acronym)
    {
        var at = Initials.IndexOf(acronym, StringComparison.Ordinal);
        if (at < 0 && (acronym.Length > 2 || source.Words.Length <= ShortSource))
        {
            at = Initials.IndexOf(acronym, StringComparison.OrdinalIgnoreCase);
        }

        return at < 0 ? null : WordAt(at)..(WordAt(at + acronym.Length - 1) + 1);
    }

    /// <summary>Tells whether the source has a name, accents and hyphens aside.</summary>
    public bool HasName(ReadOnlySpan<char> name) =>
        Letters.Contains(LettersOf(name).Span[..^(name.Length < MinPrefix ? 0 : 1)], StringComparison.Ordinal);

    /// <summary>Gives the text in plain lower-case letters, with a space for everything else and at both ends.</summary>
    private static ReadOnlyMemory<char> LettersOf(ReadOnlySpan<char> text)
    {
        // Unicode normalization is not at hand in a host with invariant globalization.
        const string Accented = "àáâãäåąăçćčďèéêëęěğìíîïıłñńňòóôõöøőřśšşșťțùúûüůűýźżž";
        const string Plain = "aaaaaaaacccdeeeeeegiiiiilnnnooooooorssssttuuuuuuyzzz";
        var (letters, length) = (GC.AllocateUninitializedArray<char>(text.Length + 2), 1);
        foreach (var c in text)
        {
            var lower = char.IsAscii(c) ? AsciiLetters[c] : char.IsLetter(c) ? char.ToLowerInvariant(c) : ' ';
            var accented = char.IsAscii(lower) ? -1 : Accented.IndexOf(lower, StringComparison.Ordinal);
            letters[length] = accented >= 0 ? Plain[accented] : lower;
            length += c == '-' ? 0 : 1;
        }

        letters[0] = letters[length] = ' ';
        return letters.AsMemory(0, length + 1);
    }

    private int WordAt(int initial)
    {
        var word = -1;
        while (initial >= 0)
        {
            initial -= source.Has(++word, WordTraits.Grammar) ? 0 : 1;
        }

        return word;
    }
}
