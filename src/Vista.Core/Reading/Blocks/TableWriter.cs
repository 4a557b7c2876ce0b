namespace Vista.Reading;

/// <summary>Puts a table into words: a sentence for each row, in which every cell follows its header.</summary>
internal static class TableWriter
{
    /// <summary>A longer header is not repeated, which keeps the words of a table within a multiple of its length.</summary>
    private const int LongestHeader = 60;

    public static void Write(TextSpan table, IEnumerable<List<TextSpan>> rows, PlainWriter writer)
    {
        var (text, end) = (writer.Text, table.Start);
        string[]? headers = null;
        foreach (var row in rows)
        {
            var isHeader = headers is null && row.Count > 1 && !(row[0].Length > 0 && char.IsAsciiDigit(text[row[0].Start]));
            headers ??= row.Count == 1 ? null : isHeader ? [.. row.Select(cell => HeaderOf(text, cell))] : [];
            var separator = PlainWriter.Stop;
            foreach (var (column, cell) in row.Index().Where(cell => cell.Item.Length > 0))
            {
                writer.Replace(end, cell.Start, separator);
                if (!isHeader && row.Count > 1 && column < headers!.Length)
                {
                    writer.InsertKey(cell.Start, headers[column]);
                }

                end = writer.Mark(cell.Start, cell.End, row.Count == 1 ? WordTraits.None : isHeader ? WordTraits.Key : WordTraits.Value);
                separator = "; ";
            }
        }

        writer.Replace(end, table.End, PlainWriter.Stop);
    }

    private static string HeaderOf(string text, TextSpan cell) => cell.Length is > 0 and <= LongestHeader ? $"{text.Slice(cell)}: " : "";
}
