using System.Text.RegularExpressions;

namespace Vista.Reading;

/// <summary>Takes off what opens a line: the marks of a heading, a quotation or a list, and a transcript's time.</summary>
internal static partial class LineMarks
{
    /// <summary>
    /// Gets the pattern of a bullet, or of a number such as <c>1.</c>, <c>2.1)</c>, <c>(a)</c>, <c>3/</c>, <c>iv.</c> or a keycap.
    /// </summary>
    [GeneratedRegex(
        @"\G[>\s-[\r\n]]{0,20}(\*\*)?([-*+•◦▪‣–]( \[[ xX]\])?|\(?(\d{1,2}(\.\d{1,2})?|[a-z]|[ivx]{1,4})[.)]|[A-H]\)|\d{1,2}/|\d\uFE0F?\u20E3)(\*\*)?[ \t]+")]
    private static partial Regex ListMark { get; }

    [GeneratedRegex(@"\G[\[(]?\d{1,2}:\d\d(:\d\d([.,]\d{1,3})?[\])]?|( ?[-–] ?\d{1,2}:\d\d)?([\])]|(?=\r?\n| \p{Lu}\p{Ll}+:)))")]
    private static partial Regex Timestamp { get; }

    /// <summary>Gets the pattern of words in bold that are a whole line, or else open one before a colon or a dash.</summary>
    [GeneratedRegex(@"\G(\*\*|__)[^\n*.!?]{1,80}(\*\*|__)((?<alone>:?[ \t]*(?=\r?\n|\z))|(?<=:..)|(?=:| [-–—] ))")]
    private static partial Regex Bold { get; }

    public static int Remove(PlainWriter writer, int start)
    {
        var text = writer.Text;
        if (text.At(start) == '\n' || (char.IsAsciiLetterUpper(text[start]) && text.At(start + 1) != ')'))
        {
            return start;
        }

        var line = text.LineAt(start);
        if (IsRule(text.Slice(line)))
        {
            return writer.Replace(start, line.End, "\n");
        }

        var isHeading = text.At(line.Start) == '#' && text.At(line.Start + text.RunLength(line.Start)) == ' ';
        var at = isHeading ? writer.Replace(start, line.Start + text.RunLength(line.Start) + 1, "\n") : start;
        if (ListMark.Match(text, at) is { Success: true } mark)
        {
            // A line break more ends the sentence before. Where the mark took the start of some bold words, they are a label.
            at = writer.Replace(at, at + mark.Length, "\n");
            MarkBold(writer, mark.ValueSpan.Count('*') == 2 ? mark.Index + mark.ValueSpan.IndexOf("**") : at);
        }
        else if (!isHeading)
        {
            MarkBold(writer, at);
        }

        if (isHeading)
        {
            writer.Mark(at, Math.Max(at, line.End), WordTraits.Heading | WordTraits.Label);
        }

        return Timestamp.Match(text, at) is { Success: true } time ? writer.Mark(at, at + time.Length, WordTraits.Aside) : at;
    }

    /// <summary>Tells whether a line only divides the text.</summary>
    public static bool IsRule(ReadOnlySpan<char> line) =>
        line is ['-' or '=' or '*' or '_' or '─' or '—' or '#' or '~', _, _, ..] && !line.ContainsAnyExcept(line[0], ' ');

    private static void MarkBold(PlainWriter writer, int at)
    {
        if (writer.Text.At(at) is '*' or '_' && Bold.Match(writer.Text, at) is { Success: true } bold)
        {
            writer.Mark(at, at + bold.Length, WordTraits.Label | (bold.Groups["alone"].Success ? WordTraits.Heading : WordTraits.None));
        }
    }
}
