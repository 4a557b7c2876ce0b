using Microsoft.ML.Tokenizers;

namespace Vista.Stripping;

/// <summary>Counts tokens in o200k_base. The vocabulary is loaded by the first count.</summary>
internal static class O200k
{
    // Merging takes more than linear time in the length of a piece, so a longer stretch without a space is counted in parts.
    private const int LongestStretch = 1024;
    private const string SpecialToken = "<|endof";

    private static readonly Lazy<TiktokenTokenizer> Tokenizer = new(() => TiktokenTokenizer.CreateForEncoding("o200k_base"));

    /// <summary>Counts as a provider does for a caller's text, in which <c>&lt;|endoftext|&gt;</c> is ordinary characters.</summary>
    public static int Count(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (!text.IsEmpty)
        {
            var length = NextBoundary(text);
            count += Tokenizer.Value.CountTokens(text[..length]);
            text = text[length..];
        }

        return count;
    }

    /// <summary>Does the same for a short text, and spares a plain word the search for the pieces that it does not have.</summary>
    public static int CountPiece(ReadOnlySpan<char> text) =>
        text[(text[0] == ' ' ? 1 : 0)..] is [var first, .. { Length: < LongestStretch } rest] && char.IsAsciiLetter(first)
        && !rest.ContainsAnyExceptInRange('a', 'z')
            ? Tokenizer.Value.CountTokens(text, considerPreTokenization: false, considerNormalization: false)
            : Count(text);

    // No token spans the place between a word and a space, or between "<|" and a letter.
    private static int NextBoundary(ReadOnlySpan<char> text)
    {
        var stretch = text[..Math.Min(text.Length, LongestStretch)];
        if (stretch.IndexOf(SpecialToken, StringComparison.Ordinal) is >= 0 and var special)
        {
            return special + 2;
        }

        for (var i = stretch.Length - 1; i > 0 && text.Length > LongestStretch; i--)
        {
            if (text[i] == ' ' ? !char.IsWhiteSpace(text[i - 1]) : text[i - 1] == '\n' && char.IsLetter(text[i]))
            {
                return i;
            }
        }

        return stretch.Length;
    }
}
