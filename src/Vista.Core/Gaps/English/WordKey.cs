using System.IO.Hashing;
using System.Runtime.InteropServices;
using Vista.Text;

namespace Vista.Gaps;

/// <summary>Stands in for a word with 64 bits, so that no string is made for it.</summary>
internal static class WordKey
{
    /// <summary>Longer words are compared by this many characters.</summary>
    public const int MaxLength = 64;

    // Unknown to callers, so that no text can be made to fill one bucket.
    private static readonly long Seed = Random.Shared.NextInt64();

    public static ulong Of(ReadOnlySpan<char> word) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(word), Seed);

    public static ulong Of(double value) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(new ReadOnlySpan<double>(in value)), ~Seed);

    /// <summary>Gives the key that the inflections of a word share, in British or American spelling.</summary>
    public static ulong OfStem(ReadOnlySpan<char> lowercaseWord)
    {
        Span<char> buffer = stackalloc char[MaxLength];
        lowercaseWord.CopyTo(buffer);
        return Of(Americanize(buffer[..Stemmer.Stem(buffer[..lowercaseWord.Length])]));
    }

    /// <summary>Writes the word in lower case, with plain apostrophes and no dots between letters.</summary>
    public static Span<char> Fold(ReadOnlySpan<char> word, Span<char> buffer)
    {
        var length = 0;
        foreach (var c in word[..Math.Min(word.Length, MaxLength)])
        {
            if (char.IsAsciiLetterLower(c))
            {
                buffer[length++] = c;
            }
            else if (c != '.' || length == 0 || !char.IsLetter(buffer[length - 1]))
            {
                buffer[length++] = c == '’' ? '\'' : char.ToLowerInvariant(c);
            }
        }

        return buffer[..length];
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
}
