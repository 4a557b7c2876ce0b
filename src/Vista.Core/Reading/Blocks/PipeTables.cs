namespace Vista.Reading;

/// <summary>Finds Markdown's tables, and those that lack the rule under their header.</summary>
internal static class PipeTables
{
    public static Block? Find(string text, TextSpan line)
    {
        if (!text.Slice(line).Contains('|'))
        {
            return null;
        }

        var next = text.Slice(text.LineAfter(line));
        var isTable = IsRule(next) || (text[line.Start] == '|' && next.StartsWith('|'));
        return isTable
            ? new Block(BlockKind.PipeTable, TextSpan.Between(line.Start, text.EndOfLines(line, row => row.Contains('|'))))
            : null;
    }

    public static IEnumerable<List<TextSpan>> Rows(string text, TextSpan table)
    {
        for (var line = text.LineAt(table.Start); line.Start < table.End; line = text.LineAfter(line))
        {
            if (!IsRule(text.Slice(line)))
            {
                var start = line.Start + (text[line.Start] == '|' ? 1 : 0);
                yield return CsvTables.Cells(text, TextSpan.Between(start, Math.Max(start, line.End - (text[line.End - 1] == '|' ? 1 : 0))),
                    '|');
            }
        }
    }

    private static bool IsRule(ReadOnlySpan<char> line) => line.Contains('|') && line.Contains('-') && !line.ContainsAnyExcept("|-:+ ");
}
