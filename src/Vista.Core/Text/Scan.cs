using System.Buffers;

namespace Vista.Text;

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

    /// <summary>Gives the rest of the line from an offset, without the white space at its ends.</summary>
    public static TextSpan LineAt(this string text, int from) =>
        from < text.Length ? text.Trim(TextSpan.Between(from, text.Find('\n', from))) : new TextSpan(text.Length, 0);

    public static Lines LinesOf(this string text, TextSpan stretch) => new(text, stretch);

    /// <summary>Gives the last line of a stretch that is not blank, or an empty span.</summary>
    public static TextSpan LastLineOf(this string text, TextSpan stretch)
    {
        var written = text.Slice(stretch).TrimEnd();
        return text.Trim(TextSpan.Between(stretch.Start + written.LastIndexOf('\n') + 1, stretch.Start + written.Length));
    }

    public static TextSpan LineAfter(this string text, TextSpan line) => text.LineAt(text.Find('\n', line.End) + 1);

    /// <summary>Finds the end of the lines that follow one and pass a test. The test sees each with its indentation.</summary>
    public static int EndOfLines(this string text, TextSpan line, Func<ReadOnlySpan<char>, bool> belongs)
    {
        var end = text.Find('\n', line.End);
        while (end < text.Length && text.Find('\n', end + 1) is var next && belongs(text.AsSpan((end + 1)..next)))
        {
            end = next;
        }

        return text.Trim(TextSpan.Between(line.Start, end)).End;
    }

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
