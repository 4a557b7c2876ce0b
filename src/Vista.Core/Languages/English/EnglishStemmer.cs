using System.Buffers;

namespace Vista.Languages;

/// <summary>Takes the inflection off an English word: a possessive, a plural, -ed or -ing. What is left is usually a word itself.</summary>
internal static class EnglishStemmer
{
    private static readonly SearchValues<char> Vowels = SearchValues.Create("aeiou");

    /// <summary>Gives the length of what a word shares with its inflections, in British or American spelling.</summary>
    public static int Root(Span<char> word) => Americanize(word[..Stem(word)]).Length;

    /// <summary>
    /// Stems a lower-case word in place, and gives its new length. A silent e is not always restored, so compare stems without it.
    /// </summary>
    public static int Stem(Span<char> word)
    {
        word = word is [.., '\'' or '\u2019', 's'] ? word[..^2] : word;
        switch (word)
        {
            case { Length: < 4 }:
            case [.., 's' or 'u' or 'i', 's']:
            case [.., 'e', 'e', 'd']:
                return word.Length;
            case [_, _, .., 'i', 'e', 's' or 'd']:
                word[^3] = 'y';
                return word.Length - 2;
            case [.., 's', 's', 'e', 's'] or [.., 'c' or 's', 'h', 'e', 's'] or [.., 'x', 'e', 's']:
                return word.Length - 2;
            case [.., 's']:
                return Stem(word[..^1]);
            case [.., 'e', 'd']:
                return WithoutVerbEnding(word, word.Length - 2);
            case [.., 'i', 'n', 'g']:
                return WithoutVerbEnding(word, word.Length - 3);
            default:
                return word.Length;
        }
    }

    private static Span<char> Americanize(Span<char> stem)
    {
        if (stem is [_, _, _, _, .., 'e'] or [_, _, _, _, .., 'l', 'l'])
        {
            stem = stem[..^1];
        }

        switch (stem)
        {
            case [_, _, _, .., 'o', 'u', 'r']:
                stem[^2] = 'r';
                return stem[..^1];
            case [_, _, _, .., 'i' or 'y', 'z']:
                stem[^1] = 's';
                return stem;
            default:
                return stem;
        }
    }

    private static int WithoutVerbEnding(Span<char> word, int length)
    {
        var stem = word[..length];
        if (length < 2 || !(stem.ContainsAny(Vowels) || stem.Contains('y')))
        {
            return word.Length;
        }

        if (length > 3 && stem[^1] == stem[^2] && !IsVowel(stem[^1]) && stem[^1] is not ('l' or 's' or 'z' or 'f'))
        {
            return length - 1;
        }

        if (HadSilentE(stem))
        {
            word[length] = 'e';
            return length + 1;
        }

        return length;
    }

    private static bool HadSilentE(ReadOnlySpan<char> stem) => stem switch
    {
        [.., 'c' or 'v' or 'u'] or [.., 'i' or 'y', 'z'] or [.., not 's', 's'] or [.., 'b' or 'p' or 'd' or 't' or 'g', 'l']
            or [.., 'd' or 'r', 'g'] => true,
        [_, .., not ('e' or 'o'), 'a', 't'] => true,

        // One short syllable that did not double its last letter: hoping, not hopping.
        [.., var vowel, not ('w' or 'x' or 'y') and var last] => IsVowel(vowel) && !IsVowel(last) && !stem[..^2].ContainsAny(Vowels),
        _ => false,
    };

    private static bool IsVowel(char letter) => Vowels.Contains(letter);
}
