using System.Globalization;

namespace Vista.Reading;

/// <summary>Finds JSON, and puts it into words: a sentence for each object, in which every value follows its key.</summary>
internal static class JsonBlocks
{
    /// <summary>A longer string is prose, with sentences of its own.</summary>
    public const int LongestValue = 80;

    /// <summary>Adds the values that open in a line, wherever in it, and gives how far the text was read.</summary>
    public static int FindIn(string text, TextSpan line, List<Block> blocks)
    {
        if (line.Start == 0 && text.At(0) == '"' && IsOneString(text) is { } quoted)
        {
            blocks.Add(new Block(BlockKind.Json, quoted));
            return quoted.End;
        }

        var (at, lineEnd) = (line.Start, line.End);
        while (at < lineEnd && text.AsSpan(at..lineEnd).IndexOfAny('{', '[') is >= 0 and var offset)
        {
            var start = at + offset;
            var (json, keys, texts, literals) = (new JsonScanner(text, start), 0, 0, 0);
            while (json.Next())
            {
                keys += json.Token == JsonToken.Key ? 1 : 0;
                texts += json.Token == JsonToken.Text ? 1 : 0;
                literals += json.Token == JsonToken.Literal ? 1 : 0;
            }

            // Within a line, a few numbers in brackets are a citation.
            at = json.End;
            if (keys > 0 || (json.Depth == 0 && (texts > 0 || (literals > 1 && start == line.Start && at >= line.End))))
            {
                blocks.Add(new Block(BlockKind.Json, TextSpan.Between(start, at)));
            }

            lineEnd = at > lineEnd ? text.Find('\n', at) : lineEnd;
        }

        return Math.Max(at, lineEnd);
    }

    public static void Write(TextSpan block, PlainWriter writer)
    {
        var (json, end, separator) = (new JsonScanner(writer.Text, block.Start), block.Start, PlainWriter.Stop);
        while (json.Next())
        {
            var span = json.Span;
            if (json.Token is JsonToken.Open or JsonToken.Close)
            {
                separator = writer.Text[span.Start] == '}' ? PlainWriter.Stop : separator;
                continue;
            }

            var isKey = json.Token == JsonToken.Key;
            writer.Replace(end, span.Start, separator);
            Decode(span, writer, isKey);
            end = span.End;

            // A record of the source is one fact, and each phrase of an answer is a claim of its own.
            var isSentence = span.Length > LongestValue || (writer.IsAnswer && writer.Text.Slice(span).Count(' ') > 1);
            separator = isKey ? ": " : isSentence ? PlainWriter.Stop : "; ";
            if (isKey || span.Length <= LongestValue)
            {
                writer.Mark(span.Start, span.End, isKey ? WordTraits.Key : WordTraits.Value);
            }
        }

        writer.Replace(end, block.End, PlainWriter.Stop);
    }

    /// <summary>A tool's result is often one string that was serialized.</summary>
    private static TextSpan? IsOneString(string text)
    {
        var json = new JsonScanner(text, 0);
        return json.Next() && text.AsSpan(json.End).IsWhiteSpace() && text.Slice(json.Span).Contains('\\') ? new(0, json.End) : null;
    }

    private static void Decode(TextSpan span, PlainWriter writer, bool isKey)
    {
        var text = writer.Text;
        for (var i = span.Start; i < span.End; i++)
        {
            if (!isKey)
            {
                i = text.AsSpan(i..span.End).IndexOf('\\') is >= 0 and var offset ? i + offset : span.End;
            }

            if (i + 1 < span.End && text[i] == '\\')
            {
                var (decoded, length) = Unescape(text.AsSpan((i + 1)..span.End));
                i = writer.Replace(i, i + 1 + length, decoded.ToString()) - 1;
                writer.HasDecodedText = true;
            }
            else if (isKey && i > span.Start && char.IsUpper(text[i]) && char.IsLower(text[i - 1]))
            {
                writer.Replace(i, i, " ");
            }
        }
    }

    /// <summary>Reads what follows a backslash.</summary>
    public static (char Character, int Length) Unescape(ReadOnlySpan<char> escape) => escape switch
    {
        ['u', _, _, _, _, ..] when ushort.TryParse(escape[1..5], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture,
            out var unit) =>
            ((char)unit, 5),
        ['n', ..] => ('\n', 1),
        ['r', ..] => ('\r', 1),
        ['t', ..] => ('\t', 1),
        ['b' or 'f', ..] => (' ', 1),
        _ => (escape[0], 1),
    };
}
