using System.Buffers;

namespace Vista.Reading;

/// <summary>Takes the markup out of running text. Each rule is given the place of its mark, and gives where to read on.</summary>
internal static class Marks
{
    private static readonly SearchValues<char> Openers = SearchValues.Create("\n<&*_`~[(【:" + Characters.Unusual);

    public static PlainWriter Remove(PlainWriter writer)
    {
        var text = writer.Text;
        for (var at = text.Find(Openers, LineMarks.Remove(writer, 0)); at < text.Length;)
        {
            var next = text[at] switch
            {
                '\n' => LineMarks.Remove(writer, at + 1),
                '<' => TagMarks.Remove(writer, at),
                '&' => RemoveEntity(writer, at),
                '*' or '_' or '`' or '~' => RemoveEmphasis(writer, at),
                '[' or '(' or '【' => Citations.Remove(writer, at),
                ':' => SplitIsoTime(writer, at),
                _ => Characters.Replace(writer, at),
            };
            at = text.Find(Openers, Math.Max(next, at + 1));
        }

        return writer;
    }

    private static int RemoveEntity(PlainWriter writer, int at)
    {
        var end = HtmlEntities.DecodeAt(writer.Rewrite, at);
        if (end > at + 1)
        {
            writer.Markup.Add(TextSpan.Between(at, end));
        }

        return end;
    }

    /// <summary>
    /// A single mark counts only at the edge of a word, which spares "2 * 3" and "snake_case". A single tilde means "about".
    /// </summary>
    private static int RemoveEmphasis(PlainWriter writer, int at)
    {
        var (text, mark) = (writer.Text, writer.Text[at]);
        var end = at + text.RunLength(at);
        var isInWord = char.IsLetterOrDigit(text.At(at - 1)) && char.IsLetterOrDigit(text.At(end));
        var isAlone = char.IsWhiteSpace(text.At(at - 1)) && char.IsWhiteSpace(text.At(end));
        var isEmphasis = end - at > 1 ? mark != '_' || !isInWord : mark != '~' && !isInWord && !isAlone;
        return isEmphasis ? writer.Replace(at, end) : end;
    }

    /// <summary>Parts the date of <c>2025-03-04T10:15:00.000Z</c> from its time, and drops the fraction and the zone.</summary>
    private static int SplitIsoTime(PlainWriter writer, int colon)
    {
        var text = writer.Text;
        if (text.At(colon - 3) != 'T' || !char.IsAsciiDigit(text.At(colon - 4)) || !char.IsAsciiDigit(text.At(colon + 1)))
        {
            return colon + 1;
        }

        writer.Replace(colon - 3, colon - 2, " ");
        var end = colon + 1;
        while (char.IsAsciiDigit(text.At(end)) || text.At(end) == 'Z'
            || (text.At(end) is ':' or '.' or '+' or '-' && char.IsAsciiDigit(text.At(end + 1))))
        {
            end++;
        }

        return writer.Replace(Math.Min(colon + 3, end), end);
    }
}
