namespace Vista.Reading;

/// <summary>Finds the blocks of a text, and says how each kind is put into words. A new kind is one more line in each table.</summary>
internal static class BlockReader
{
    /// <summary>
    /// Each is tried at the start of every line, and looks no further than the block that it finds, or else the next lines.
    /// </summary>
    private static readonly Finder[] Finders =
    [
        FencedBlocks.Find,
        Listings.Find,
        Subtitles.Find,
        PipeTables.Find,
        HtmlTables.Find,
        CsvTables.Find,
    ];

    /// <param name="text">The whole text.</param>
    /// <param name="line">A line that is not blank, without the white space at its ends.</param>
    private delegate Block? Finder(string text, TextSpan line);

    public static List<Block> Read(string text, bool isAnswer)
    {
        List<Block> blocks = [];
        var at = isAnswer ? Reasoning.EndIn(text) : 0;
        if (at > 0)
        {
            blocks.Add(new Block(BlockKind.Reasoning, new TextSpan(0, at)));
        }

        while (at < text.Length)
        {
            var line = text.LineAt(at);
            if (line.Length > 0 && Find(text, line) is { } block)
            {
                blocks.Add(block);
                at = block.Span.End;
            }
            else
            {
                at = JsonBlocks.FindIn(text, line, blocks);
            }

            at = text.Find('\n', at) + 1;
        }

        return blocks;
    }

    public static void Write(Block block, PlainWriter writer)
    {
        var (start, end) = (block.Span.Start, block.Span.End);
        switch (block.Kind)
        {
            case BlockKind.Reasoning or BlockKind.Fence:
                writer.Replace(start, end, PlainWriter.Stop);
                break;
            case BlockKind.Code:
                writer.Mark(writer.Replace(start, Math.Min(end, writer.Text.Find('\n', start)), PlainWriter.Stop), end, WordTraits.Code);
                break;
            case BlockKind.Cue:
                Subtitles.Write(block.Span, writer);
                break;
            case BlockKind.PipeTable:
                TableWriter.Write(block.Span, PipeTables.Rows(writer.Text, block.Span), writer);
                break;
            case BlockKind.HtmlTable:
                TableWriter.Write(block.Span, HtmlTables.Rows(writer.Text, block.Span), writer);
                break;
            case BlockKind.Csv:
                TableWriter.Write(block.Span, CsvTables.Rows(writer.Text, block.Span), writer);
                break;
            case BlockKind.Json:
                JsonBlocks.Write(block.Span, writer);
                break;
        }
    }

    private static Block? Find(string text, TextSpan line)
    {
        foreach (var finder in Finders)
        {
            if (finder(text, line) is { } block)
            {
                return block;
            }
        }

        return null;
    }
}
