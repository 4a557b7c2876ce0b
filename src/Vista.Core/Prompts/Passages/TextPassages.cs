namespace Vista.Prompts;

/// <summary>Finds the passages of plain text: by a label that comes again, or else by rules, blank lines or line ends.</summary>
internal static class TextPassages
{
    /// <summary>Where no blank line parts them, lines are passages when they are this long on average.</summary>
    private const int ShortestLinePassage = 150;

    public static IEnumerable<Passage> Read(int message, Document document, TextSpan stretch)
    {
        var lines = LinesOf(document, stretch);
        if (lines.Count == 0)
        {
            return [];
        }

        var starts = ByLabel(lines, first: 0)
            ?? ByLabel(lines, lines.FindIndex(line => line.Label?.IsSure == true))
            ?? Where(lines, line => line.IsAfterRule)
            ?? ByParagraph(document.Text, lines)
            ?? Where(lines, _ => stretch.Length / lines.Count >= ShortestLinePassage)
            ?? [0];
        return starts.Zip(starts.Skip(1).Append(lines.Count), (start, end) => PassageHeader.Read(message, document, lines[start..end]));
    }

    private static List<PassageLine> LinesOf(Document document, TextSpan stretch)
    {
        var (text, lines, end, isAfterRule) = (document.Text, new List<PassageLine>(), stretch.Start, false);
        foreach (var line in text.LinesOf(stretch))
        {
            var isRule = LineMarks.IsRule(text.Slice(line));
            if (!isRule)
            {
                var isAfterBlank = text.AsSpan(end..line.Start).Count('\n') > 1;
                lines.Add(new PassageLine(line, PassageLabel.At(document, line), isAfterBlank, isAfterRule));
            }

            (end, isAfterRule) = (line.End, isRule);
        }

        return lines;
    }

    /// <summary>Finds the lines with the label of one line. Numbers must rise, which those of a list within a passage do not.</summary>
    private static List<int>? ByLabel(List<PassageLine> lines, int first)
    {
        if (first < 0 || lines[first].Label is not { } label)
        {
            return null;
        }

        var (starts, number) = (new List<int> { 0 }, label.Number);
        for (var i = first + 1; i < lines.Count; i++)
        {
            if (lines[i].Label is { } other && other.Shape == label.Shape && (number < 0 || other.Number > number))
            {
                starts.Add(i);
                number = other.Number;
            }
        }

        return starts.Count > 1 || label.IsSure ? starts : null;
    }

    /// <summary>A title on a line of its own belongs to the paragraph below it.</summary>
    private static List<int>? ByParagraph(string text, List<PassageLine> lines) =>
        Where(lines, line => line.IsAfterBlank) is { } starts
            ? [.. starts.Where((start, i) => i == 0 || start - starts[i - 1] > 1 || !Titles.MayBe(text, lines[start - 1].Span))]
            : null;

    private static List<int>? Where(List<PassageLine> lines, Func<PassageLine, bool> opens) =>
        Enumerable.Range(0, lines.Count).Where(i => i == 0 || opens(lines[i])).ToList() is { Count: > 1 } starts ? starts : null;
}

/// <summary>A line of material that has words.</summary>
internal readonly record struct PassageLine(TextSpan Span, PassageLabel? Label, bool IsAfterBlank, bool IsAfterRule)
{
    /// <summary>Gets whether it opens as "title:" does.</summary>
    public bool IsField => Label is { IsSure: false, IsHeading: false, IsItem: false };

    /// <summary>Gets where its label is, which is empty if it has none.</summary>
    public TextSpan Name => TextSpan.Between(Span.Start, Label?.End ?? Span.Start);

    public TextSpan Value => TextSpan.Between(Name.End, Span.End);
}
