using System.Buffers;

namespace Vista.Text;

/// <summary>
/// Finds what looks like a key, a token, an email address or a long number. The unit is a run of characters between blanks and brackets,
/// so that a secret is judged whole however many words it splits into. Doubt counts as secret, but dates, times and
/// decimals do not, unless a label announces them.
/// </summary>
internal static class Secrets
{
    // A run that goes on for this long on either side of a word is a blob, and is not read to its end.
    private const int LongestRun = 512;

    private static readonly SearchValues<char> Letters = SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");

    /// <summary>Says whether any part of <paramref name="span"/> belongs to a secret.</summary>
    public static bool Overlaps(string text, TextSpan span)
    {
        var (start, end) = (span.Start, span.End);
        while (start > 0 && !IsBreak(text[start - 1]) && span.Start - start < LongestRun)
        {
            start--;
        }

        while (end < text.Length && !IsBreak(text[end]) && end - span.End < LongestRun)
        {
            end++;
        }

        if (span.Start - start == LongestRun || end - span.End == LongestRun || HasLongNumber(text, span))
        {
            return true;
        }

        for (var run = NextRun(text, start, end); run.Length > 0; run = NextRun(text, run.End, end))
        {
            if (IsSecret(text, run))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Gives the text with each secret turned to dots. Offsets into the text still hold.</summary>
    public static string Mask(string text)
    {
        char[]? masked = null;
        for (var run = NextRun(text, 0, text.Length); run.Length > 0; run = NextRun(text, run.End, text.Length))
        {
            if (IsSecret(text, run))
            {
                (masked ??= text.ToCharArray()).AsSpan(run.Start, text.Slice(run).TrimEnd(".?!").Length).Fill('•');
            }
        }

        return masked is null ? text : new string(masked);
    }

    private static bool IsSecret(string text, TextSpan run)
    {
        var characters = text.Slice(run);
        var word = characters.TrimEnd(".?!:*'");
        var isPlainWord = word.Length < SecretShapes.ShortestLetterToken && !word.ContainsAnyExcept(Letters);
        var hasDigit = word.ContainsAnyInRange('0', '9');
        return (word is not ("" or "=") && SecretLabels.Introduce(text.AsSpan(0, run.Start), hasDigit))
            || (!isPlainWord
                && (SecretShapes.IsCredential(characters) || SecretLabels.AreInside(characters) || IsIdentifier(text, run)));
    }

    // Looking for figures costs far more than the first test, which nearly all text fails.
    private static bool HasLongNumber(string text, TextSpan span) =>
        SecretShapes.HasManyDigits(text.Slice(span))
        && SecretShapes.WithoutFigures(text, span) is var rest && SecretShapes.HasManyDigits(rest.Text.Slice(rest.Span));

    private static bool IsIdentifier(string text, TextSpan run) =>
        IsRandomOrLongNumber(text, run)
        && (run.Length > LongestRun
            || (SecretShapes.WithoutFigures(text, run) is var rest && IsRandomOrLongNumber(rest.Text, rest.Span)));

    private static bool IsRandomOrLongNumber(string text, TextSpan run) =>
        SecretShapes.IsRandom(text.Slice(run)) || SecretShapes.IsInLongNumber(text, run);

    private static TextSpan NextRun(string text, int start, int limit)
    {
        while (start < limit && IsBreak(text[start]))
        {
            start++;
        }

        var end = start;
        while (end < limit && !IsBreak(text[end]))
        {
            end++;
        }

        return new TextSpan(start, end - start);
    }

    // From U+2000 on come typographic punctuation and the scripts that use no spaces, but also invisible joiners and full-width digits.
    private static bool IsBreak(char unit) =>
        unit is <= ' ' or '"' or ',' or ';' or '(' or ')' or '<' or '>' or '[' or ']' or '{' or '}' or '|' or '`' or '\u00A0'
        || (unit is >= '\u2000' and not (>= '\u200B' and <= '\u2011') && !char.IsDigit(unit));
}
