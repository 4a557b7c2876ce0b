namespace Vista.Reading;

/// <summary>
/// Finds Markdown's fences. Prompts and answers fence text and data as often as code, so only a named language means code.
/// </summary>
internal static class FencedBlocks
{
    private const int LongestLine = 60;

    private static readonly string[] NotCode = ["", "text", "txt", "plain", "plaintext", "markdown", "md", "json", "jsonl", "csv", "tsv"];

    public static Block? Find(string text, TextSpan line)
    {
        var written = text.Slice(line);
        if (written is not (['`', '`', '`', ..] or ['~', '~', '~', ..]) || line.Length > LongestLine)
        {
            return null;
        }

        var name = written.TrimStart(written[0]).Trim();
        if (name.Contains(written[0]) || name.Count(' ') > 1)
        {
            return null;
        }

        return Array.IndexOf(NotCode, name.ToString().ToLowerInvariant()) >= 0
            ? new Block(BlockKind.Fence, line)
            : new Block(BlockKind.Code, TextSpan.Between(line.Start, End(text, line.Start)));
    }

    /// <summary>Finds the end of what a run of marks opens. What is never closed runs to the end of the text.</summary>
    public static int End(string text, int start)
    {
        var width = text.RunLength(start);
        var depth = 1;
        for (var i = text.Find(text[start], start + width); i < text.Length;)
        {
            var run = text.RunLength(i);
            if (run >= width)
            {
                // A fence that a word follows, such as the name of a language, opens a block within the block.
                depth += char.IsWhiteSpace(text[i - 1]) && char.IsLetter(text.At(i + run)) ? 1 : -1;
                if (depth == 0)
                {
                    return i + run;
                }
            }

            i = text.Find(text[start], i + run);
        }

        return text.Length;
    }
}
