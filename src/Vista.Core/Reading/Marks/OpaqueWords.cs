namespace Vista.Reading;

/// <summary>Finds the hashes, identifiers and addresses of a text. They are facts, but no vector says what they mean.</summary>
internal static class OpaqueWords
{
    private const int ShortestHash = 7;

    /// <summary>A word's digits come in one run, as in "iPhone15" and "x86_64", and a hash's are strewn among its letters.</summary>
    private const int FewestChanges = 3;

    public static void Find(string text, List<TextSpan> found)
    {
        for (var at = 0; text.AsSpan(at).IndexOfAnyInRange('0', '9') is >= 0 and var offset;)
        {
            var word = Around(text, at + offset, static character => char.IsAsciiLetterOrDigit(character) || character is '-' or '_');
            at = word.End;
            if (IsHash(text.Slice(word)))
            {
                found.Add(word);
            }
        }

        for (var at = text.Find("://", 0); at < text.Length; at = text.Find("://", found[^1].End))
        {
            found.Add(Around(text, at, static character => character > ' ' && character is not ('"' or '<' or '>' or '(' or ')')));
        }
    }

    private static TextSpan Around(string text, int at, Func<char, bool> isInside)
    {
        var (start, end) = (at, at + 1);
        while (isInside(text.At(start - 1)))
        {
            start--;
        }

        while (isInside(text.At(end)))
        {
            end++;
        }

        return TextSpan.Between(start, end);
    }

    private static bool IsHash(ReadOnlySpan<char> word)
    {
        if (word.Length < ShortestHash)
        {
            return false;
        }

        var (changes, isHex, hasLetter) = (0, true, false);
        for (var i = 0; i < word.Length; i++)
        {
            (isHex, hasLetter) = (isHex && (char.IsAsciiHexDigit(word[i]) || word[i] == '-'), hasLetter || char.IsAsciiLetter(word[i]));
            changes += i > 0 && word[i] is not ('-' or '_') && word[i - 1] is not ('-' or '_')
                && char.IsAsciiDigit(word[i]) != char.IsAsciiDigit(word[i - 1]) ? 1 : 0;
        }

        return changes >= FewestChanges || (isHex && hasLetter && changes > 0);
    }
}
