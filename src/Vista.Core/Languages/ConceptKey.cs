using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Vista.Languages;

/// <summary>Stands in for a word with 64 bits, so that no string is made for it.</summary>
internal static class ConceptKey
{
    /// <summary>Longer words are compared by this many characters.</summary>
    public const int MaxLength = 64;

    // Unknown to callers, so that no text can be made to fill one bucket.
    private static readonly long Seed = Random.Shared.NextInt64();

    public static ulong Of(ReadOnlySpan<char> word) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(word), Seed);

    public static ulong Of(double value) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(new ReadOnlySpan<double>(in value)), ~Seed);

    /// <summary>Gives the key that the inflections and spellings of a word share.</summary>
    public static ulong OfStem(ReadOnlySpan<char> lowercaseWord, Language.Stemmer stem) =>
        Of(StemOf(lowercaseWord, stem, stackalloc char[MaxLength]));

    /// <summary>A stem has no accents, since one text drops them, and another writes them as characters of their own.</summary>
    public static Span<char> StemOf(ReadOnlySpan<char> lowercaseWord, Language.Stemmer stem, Span<char> buffer) =>
        buffer[..stem(Spelling.WritePlain(lowercaseWord, buffer))];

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
}
