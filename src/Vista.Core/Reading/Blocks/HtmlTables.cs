namespace Vista.Reading;

/// <summary>Finds HTML's tables that open a line.</summary>
internal static class HtmlTables
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    public static Block? Find(string text, TextSpan line)
    {
        if (text[line.Start] != '<' || Tag.At(text, line.Start) is not { IsClosing: false } tag || !tag.Is(text, "table"))
        {
            return null;
        }

        var close = text.IndexOf("</table>", line.Start, AnyCase);
        return new Block(BlockKind.HtmlTable, TextSpan.Between(line.Start, close < 0 ? text.Length : close + "</table>".Length));
    }

    /// <summary>Gives the rows. A caption, or any other text between the cells, is a row of one cell.</summary>
    public static IEnumerable<List<TextSpan>> Rows(string text, TextSpan table)
    {
        var (row, from, inCell) = (new List<TextSpan>(), table.Start, false);
        for (var at = table.Start; at < table.End; at = text.Find('<', at + 1))
        {
            if (Tag.At(text, at) is not { } tag || tag.Span.End > table.End || !IsOfTable(text, tag))
            {
                continue;
            }

            if (at >= from && text.Trim(TextSpan.Between(from, at)) is var cell && (inCell || cell.Length > 0))
            {
                row.Add(cell);
            }

            var isCell = tag.Is(text, "td") || tag.Is(text, "th");
            (from, inCell) = (tag.Span.End, isCell && !tag.IsClosing);
            if (!isCell && row.Count > 0)
            {
                yield return row;
                row = [];
            }
        }

        row.Add(TextSpan.Between(from, table.End));
        yield return row;
    }

    private static bool IsOfTable(string text, Tag tag) =>
        text.Slice(tag.Name).ToString().ToLowerInvariant() is "table" or "caption" or "thead" or "tbody" or "tfoot" or "tr" or "td" or "th";
}
