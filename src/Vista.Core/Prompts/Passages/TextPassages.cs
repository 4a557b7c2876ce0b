namespace Vista.Prompts;

/// <summary>Finds the passages of plain text: by a label that comes again, or else by rules, blank lines or line ends.</summary>
internal static class TextPassages
{
    /// <summary>Where no blank line parts them, lines are passages when they are this long on average.</summary>
    private const int ShortestLinePassage = 150;

    private const int MostTitleWords = 14;

    private static readonly WordList BodyFields = new("body-fields");

    public static IEnumerable<Passage> Read(int message, Document document, TextSpan stretch)
    {
        var lines = LinesOf(document, stretch);
        var starts = ByLabel(lines) ?? Where(lines, line => line.IsAfterRule) ?? ByParagraph(document.Text, lines)
            ?? (stretch.Length >= ShortestLinePassage * lines.Count ? Where(lines, _ => true) : null) ?? [0];
        return lines.Count == 0 ? [] : starts.Select((start, i) => ToPassage(message, document, lines[start..(i + 1 < starts.Count ? starts[i + 1] : lines.Count)]));
    }

    private static List<Line> LinesOf(Document document, TextSpan stretch)
    {
        var (text, lines, isAfterBlank, isAfterRule) = (document.Text, new List<Line>(), false, false);
        for (var line = text.LineAt(stretch.Start); line.Start < stretch.End; line = text.LineAfter(line))
        {
            var span = TextSpan.Between(line.Start, Math.Min(line.End, stretch.End));
            var isRule = LineMarks.IsRule(text.Slice(span));
            if (span.Length > 0 && !isRule)
            {
                lines.Add(new Line(span, PassageLabel.At(document, span), isAfterBlank, isAfterRule));
            }

            (isAfterBlank, isAfterRule) = (span.Length == 0, isRule || (isAfterRule && span.Length == 0));
        }

        return lines;
    }

    /// <summary>The first line's label opens every passage, or else the first sure one does. Numbers rise, which a list within does not.</summary>
    private static List<int>? ByLabel(List<Line> lines)
    {
        foreach (var first in new[] { lines.Count > 0 ? 0 : -1, lines.FindIndex(line => line.Label?.IsSure == true) })
        {
            if (first >= 0 && lines[first].Label is { } label)
            {
                var (starts, number) = (new List<int> { 0 }, label.Number);
                for (var i = first + 1; i < lines.Count; i++)
                {
                    if (lines[i].Label is { } other && other.Shape == label.Shape && (number < 0 || other.Number > number))
                    {
                        starts.Add(i);
                        number = other.Number;
                    }
                }

                if (starts.Count > 1 || label.IsSure)
                {
                    return starts;
                }
            }
        }

        return null;
    }

    /// <summary>A title on a line of its own belongs to the paragraph below it.</summary>
    private static List<int>? ByParagraph(string text, List<Line> lines) =>
        Where(lines, line => line.IsAfterBlank) is { } starts
            ? [.. starts.Where((start, i) => i == 0 || start - starts[i - 1] > 1 || !IsTitle(text, lines[start - 1].Span))]
            : null;

    private static List<int>? Where(List<Line> lines, Func<Line, bool> opens) =>
        Enumerable.Range(0, lines.Count).Where(i => i == 0 || opens(lines[i])).ToList() is { Count: > 1 } starts ? starts : null;

    private static Passage ToPassage(int message, Document document, List<Line> lines)
    {
        var text = document.Text;
        var (first, last, title) = (0, lines.Count - 1, default(TextSpan));
        List<(TextSpan, TextSpan)> fields = [];
        for (; first < last && IsHeader(document, lines[first], isFirst: first == 0); first++)
        {
            var value = text.Trim(TextSpan.Between(lines[first].Label?.End ?? lines[first].Span.Start, lines[first].Span.End));
            title = first == 0 && !lines[0].IsField ? value : title;
            fields.Add((TextSpan.Between(lines[first].Span.Start, value.Start), value));
        }

        for (; last > first && lines[last].IsField && IsHeader(document, lines[last], isFirst: false); last--)
        {
            fields.Add((TextSpan.Between(lines[last].Span.Start, lines[last].Label!.Value.End), text.Trim(TextSpan.Between(lines[last].Label!.Value.End, lines[last].Span.End))));
        }

        var start = lines[first].Label is { } label && (first == 0 || IsBodyField(document, lines[first])) ? label.End : lines[first].Span.Start;
        var body = text.Trim(TextSpan.Between(start, lines[last].Span.End));
        if (first == 0)
        {
            (title, body) = lines[0].Label is { Shape: "file" } or { IsSure: false, IsItem: false } && !IsBodyField(document, lines[0])
                ? (TextSpan.Between(lines[0].Span.Start, start), body)
                : SplitTitle(text, body);
        }

        var named = Titles.Best(document, fields);
        var whole = TextSpan.Between(lines[0].Span.Start, lines[^1].Span.End);
        return new Passage(message, whole, body, named.Length > 0 ? named : Clean(text.Slice(title)));
    }

    private static bool IsHeader(Document document, Line line, bool isFirst) =>
        line.Span.Length <= PassageLabel.LongestTitle + 40 && !(IsBodyField(document, line) && line.Label!.Value.End < line.Span.End)
        && (line.IsField || line.Label is { IsHeading: true } || (isFirst && (line.Label is { IsSure: true } ? !EndsSentence(document.Text, line.Span) || line.Span.Length < 60 : IsTitle(document.Text, line.Span))));

    private static bool IsBodyField(Document document, Line line) =>
        line.IsField && BodyFields.Has(document.Language.Lexemes.Of(line.Label!.Value.Shape.AsSpan().Trim("-*[( :")));

    private static bool IsTitle(string text, TextSpan line) => text.Slice(line).Count(' ') < MostTitleWords && !EndsSentence(text, line);

    private static bool EndsSentence(string text, TextSpan line) => text.Slice(line).TrimEnd("\"”") is [.., not '.', '.'] or [.., '!' or ','];

    /// <summary>Splits off a title that is in brackets, or before a colon or a bar, at the start of a passage's own line.</summary>
    private static (TextSpan Title, TextSpan Body) SplitTitle(string text, TextSpan body)
    {
        var opening = text.AsSpan(body.Start, Math.Min(body.Length, PassageLabel.LongestTitle));
        var end = opening is ['(' or '[', ..] ? ClosingBracket(opening) + 1 : opening.IndexOf(": ") is > 0 and var colon ? colon + 1 : opening.IndexOf(" | ") + 2;
        return end > 2 && end < body.Length && (opening[0] is '(' or '[' || (opening[..end].Count(' ') < MostTitleWords / 2 && !opening[..end].Contains('\n')))
            ? (body with { Length = end }, text.Trim(TextSpan.Between(body.Start + end + (text.At(body.Start + end) == ':' ? 1 : 0), body.End)))
            : (default, body);
    }

    private static int ClosingBracket(ReadOnlySpan<char> text)
    {
        for (var (i, depth) = (0, 0); i < text.Length; i++)
        {
            depth += text[i] is '(' or '[' ? 1 : text[i] is ')' or ']' ? -1 : 0;
            if (depth == 0)
            {
                return i;
            }
        }

        return -1;
    }

    private static string Clean(ReadOnlySpan<char> title)
    {
        title = title.Trim("*\"|:-– ");
        title = title is ['(', .. var round, ')'] ? round : title is ['[', .. var square, ']'] ? square : title;
        return (title.IndexOf(": ") is > 0 and < 8 and var key ? title[(key + 2)..] : title).ToString();
    }

    private readonly record struct Line(TextSpan Span, PassageLabel? Label, bool IsAfterBlank, bool IsAfterRule)
    {
        /// <summary>Gets whether it opens as "title:" does.</summary>
        public bool IsField => Label is { IsSure: false, IsHeading: false, IsItem: false };
    }
}
