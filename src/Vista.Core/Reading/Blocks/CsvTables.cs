namespace Vista.Reading;

/// <summary>Finds rows of values: a header whose separators have no space after them, and lines with as many values.</summary>
internal static class CsvTables
{
    private const string Separators = ",;\t";
    private const int LongestHeader = 60;

    public static Block? Find(string text, TextSpan line)
    {
        if (SeparatorOf(text.Slice(line)) is not { } separator || Cells(text, line, separator) is not { Count: > 1 } header
            || header.Exists(cell => cell.Length > LongestHeader) || text[line.End - 1] is '.' or '?' or ';' or '{')
        {
            return null;
        }

        var last = line;
        while (text.LineAfter(last) is { Length: > 0 } next && Cells(text, next, separator).Count == header.Count)
        {
            last = next;
        }

        return last == line ? null : new Block(BlockKind.Csv, TextSpan.Between(line.Start, last.End));
    }

    public static IEnumerable<List<TextSpan>> Rows(string text, TextSpan table)
    {
        var separator = SeparatorOf(text.Slice(text.LineAt(table.Start))).GetValueOrDefault();
        for (var line = text.LineAt(table.Start); line.Start < table.End; line = text.LineAfter(line))
        {
            yield return Cells(text, line, separator);
        }
    }

    /// <summary>Splits a line at a separator, except within a quoted value.</summary>
    public static List<TextSpan> Cells(string text, TextSpan line, char separator)
    {
        var (cells, start, isQuoted) = (new List<TextSpan>(), line.Start, false);
        for (var i = line.Start; i <= line.End; i++)
        {
            if (i == line.End || (text[i] == separator && !isQuoted))
            {
                var cell = text.Trim(TextSpan.Between(start, i));
                cells.Add(text.Slice(cell) is ['"', .., '"'] ? new TextSpan(cell.Start + 1, cell.Length - 2) : cell);
                start = i + 1;
            }
            else if (text[i] == '"' && text[start] == '"')
            {
                isQuoted = !isQuoted;
            }
        }

        return cells;
    }

    private static char? SeparatorOf(ReadOnlySpan<char> header)
    {
        var start = header[..Math.Min(header.Length, LongestHeader)];
        if (start.IndexOfAny(Separators) is not (>= 0 and var at) || header is ['{' or '[' or '<', ..]
            || header[(at + 1)..] is [] or [' ', ..])
        {
            return null;
        }

        // Neither the comma of "1,200 people" nor that of "f(a,b)" separates anything.
        var isInNumber = header[at] == ',' && at > 0 && char.IsAsciiDigit(header[at - 1]) && char.IsAsciiDigit(header[at + 1]);
        return (isInNumber && header.Contains(' ')) || start[..at].Count('(') != start[..at].Count(')') ? null : header[at];
    }
}
