using System.Buffers;
using System.Runtime.CompilerServices;

namespace Vista.Reading;

/// <summary>Finds where clauses, sentences and paragraphs end, from the marks between two tokens.</summary>
internal static class Sentences
{
    private const Break Clause = Break.StartsClause;
    private const Break Sentence = Clause | Break.StartsSentence;
    private const Break Paragraph = Sentence | Break.StartsParagraph;

    /// <summary>A line of a length between these was wrapped, unless it ends as a sentence does.</summary>
    private const int ShortestFullLine = 60, LongestFullLine = 145;

    /// <summary>By how much the lines of a wrapped paragraph differ in length.</summary>
    private const int Ragged = 15;

    private const int Abbreviation = 1, ClosingAbbreviation = 2, NumberAbbreviation = 4;

    private static readonly WordFlags Abbreviations =
        new(("abbreviations", Abbreviation), ("closing-abbreviations", ClosingAbbreviation), ("number-abbreviations", NumberAbbreviation));

    private static readonly SearchValues<char> Stops = SearchValues.Create(".?!。\n");

    public static Break[] BreaksOf(Document document)
    {
        var spans = document.Spans;
        var breaks = new Break[spans.Length];
        for (var i = 0; i < spans.Length; i++)
        {
            breaks[i] = i == 0 ? Paragraph : Between(document, spans[i - 1], spans[i]);
        }

        return breaks;
    }

    /// <summary>Splits a stretch into sentences, each with its punctuation.</summary>
    public static List<TextSpan> In(Document document, TextSpan stretch)
    {
        var text = document.Text;
        var (sentences, start) = (new List<TextSpan>(), stretch.Start);

        // Only a gap that has a stop is looked at.
        for (var at = start; text.AsSpan(at..stretch.End).IndexOfAny(Stops) is >= 0 and var offset && at + offset + 1 < stretch.End;)
        {
            var stop = at + offset;
            var after = document.Edges.FirstIn(TextSpan.Between(stop, stretch.End));
            at = after.End;
            if (after.Length > 0 && after.Start > stop
                && document.Edges.LastIn(TextSpan.Between(stretch.Start, stop)) is { Length: > 0 } before
                && (AtMarks(document, before, after) & Break.StartsSentence) != 0)
            {
                var end = EndWithin(text, before.End, after.Start);
                sentences.Add(text.Trim(TextSpan.Between(start, end)));
                start = end;
            }
        }

        if (text.Trim(TextSpan.Between(start, stretch.End)) is { Length: > 0 } last)
        {
            sentences.Add(last);
        }

        return sentences;
    }

    /// <summary>Finds where the marks after a sentence's last token stop being its own.</summary>
    public static int EndWithin(string text, int from, int to)
    {
        var end = text.AsSpan(from..to).IndexOfAny(Stops) is >= 0 and var offset ? from + offset : from;
        while (end < to && !char.IsWhiteSpace(text[end]))
        {
            end++;
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Break Between(Document document, TextSpan before, TextSpan after) =>
        after.Start == before.End + 1 && document.Text[before.End] == ' ' ? Break.None : AtMarks(document, before, after);

    private static Break AtMarks(Document document, TextSpan before, TextSpan after)
    {
        var gap = document.Text.AsSpan(before.End..after.Start);
        if (gap is [' ', '"' or '“' or '`'])
        {
            return Break.None;
        }

        var found = Break.None;
        var lineIsBlank = false;
        for (var i = 0; i < gap.Length; i++)
        {
            var (mark, isLast) = (gap[i], i == gap.Length - 1);
            if (mark == '\n')
            {
                found |= lineIsBlank ? Paragraph : !isLast || !IsWrapped(document, before, after) ? Sentence : Break.None;
                lineIsBlank = true;
            }
            else if (!char.IsWhiteSpace(mark))
            {
                lineIsBlank = false;
                found |= mark switch
                {
                    '.' => DotEnds(document, before, after, isLast) ? Sentence : Break.None,
                    '?' or '!' when !isLast && !RunsOn(document, before, after) => Sentence,
                    '。' when !isLast || document.Revision > 1 => Sentence,
                    ',' => Clause | Break.AfterComma,
                    ':' => Clause | Break.AfterColon,
                    '$' or '€' or '£' or '%' or '°' or '\'' or '’' or '*' or '/' or '&' => Break.None,
                    _ => Clause,
                };
            }
        }

        return found;
    }

    /// <summary>Tells a line break that only wraps a line from one that ends a heading, an item or a field.</summary>
    private static bool IsWrapped(Document document, TextSpan before, TextSpan after)
    {
        var text = document.Text;
        if (document.Revision == 1)
        {
            return !char.IsUpper(text[after.Start]);
        }

        var opensItem = text.At(after.End) == ':' || (text.At(after.End) is '.' or ')' && after.Length <= 2)
            || (char.IsAsciiDigit(text[after.Start]) && text.Slice(after).Contains(':'));
        if (opensItem || text[before.End] == ':' || char.IsLower(text[after.Start]))
        {
            return !opensItem && text[before.End] != ':';
        }

        // Before a capital, a full line was wrapped if it cannot end a sentence, or is as long as the line above.
        var length = LengthOfLineBefore(text, before.End);
        return length is >= ShortestFullLine and <= LongestFullLine
            && (text[before.End] == ',' || document.Language.Lexemes.Of(text.Slice(before)).Is(WordTraits.Grammar)
                || (before.End > length && Math.Abs(LengthOfLineBefore(text, before.End - length - 1) - length) <= Ragged
                    && char.IsLetter(text.AsSpan(0, before.End - length - 1).TrimEnd('\r') is [.., var last] ? last : ' ')));
    }

    /// <summary>Of a line that is longer than any that was wrapped, no more is counted than tells that.</summary>
    private static int LengthOfLineBefore(string text, int end) =>
        text.AsSpan(Math.Max(0, end - (2 * LongestFullLine))..end) is var reach ? reach.Length - reach.LastIndexOf('\n') - 1 : 0;

    /// <summary>Tells the mark of a name or a quotation, as in "Yahoo! said", from one that ends the sentence.</summary>
    private static bool RunsOn(Document document, TextSpan before, TextSpan after) =>
        document.Revision > 1 && char.IsLower(document.Text[after.Start])
        && (char.IsUpper(document.Text[before.Start]) || document.Text.At(before.End + 1) is '"' or '”' or ')');

    private static bool DotEnds(Document document, TextSpan before, TextSpan after, bool touchesNext)
    {
        if (document.Revision == 1)
        {
            return !touchesNext;
        }

        var text = document.Text;
        if (touchesNext)
        {
            // Scraped pages lose the space: "the end.The next".
            return before.Length > 1 && char.IsLower(text[before.Start]) && text.Slice(after) is [>= 'A' and <= 'Z', >= 'a' and <= 'z', ..]
                && text.At(after.End) is ' ' or ',';
        }

        if (text[before.End] != '.')
        {
            return true;
        }

        var listed = Abbreviations.In(document.Language).Of(text.Slice(before));
        var isInitial = before.Length == 1 && document.Language.Lexemes.Of(text.Slice(before)) is var letter
            && (letter.Is(WordShape.Capitalized) || text.At(before.Start - 1) == '.') && !letter.Is(WordKind.Number);
        if (isInitial || (listed & ClosingAbbreviation) != 0)
        {
            return document.Language.Lexemes.Of(text.Slice(after)) is var next && next.Is(WordShape.Capitalized)
                && next.Is(WordTraits.Grammar)
                && text.At(after.End) != '.';
        }

        return (listed & Abbreviation) == 0 && !((listed & NumberAbbreviation) != 0 && char.IsAsciiDigit(text[after.Start]));
    }
}
