using System.Buffers;

namespace Vista.Stripping;

/// <summary>Moves through a text. A search that finds nothing gives the text's length, and outside the text lie line breaks.</summary>
internal static class Scan
{
    public static char At(this string text, int index) => (uint)index < (uint)text.Length ? text[index] : '\n';

    public static int Find(this string text, SearchValues<char> marks, int from) =>
        from < text.Length && text.AsSpan(from).IndexOfAny(marks) is >= 0 and var offset ? from + offset : text.Length;

    public static int Find(this string text, char mark, int from) =>
        from < text.Length && text.IndexOf(mark, from) is >= 0 and var index ? index : text.Length;

    public static int Find(this string text, string mark, int from) =>
        from < text.Length && text.IndexOf(mark, from, StringComparison.Ordinal) is >= 0 and var index ? index : text.Length;

    /// <summary>Counts how often the character at <paramref name="index"/> stands there in a row.</summary>
    public static int RunLength(this string text, int index) =>
        text.AsSpan(index).IndexOfAnyExcept(text[index]) is >= 0 and var length ? length : text.Length - index;

    /// <summary>Finds the line break before the next blank line.</summary>
    public static int ParagraphEnd(this string text, int from)
    {
        var end = text.Find('\n', from);
        while (end < text.Length && text.Find('\n', end + 1) is var next && !text.AsSpan((end + 1)..next).IsWhiteSpace())
        {
            end = next;
        }

        return end;
    }
}
