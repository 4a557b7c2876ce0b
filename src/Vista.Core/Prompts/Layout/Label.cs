namespace Vista.Prompts;

/// <summary>What a label says of the text after it.</summary>
internal enum LabelKind
{
    None,
    Instruction,
    Ask,
    Material,
    ToolResult,
    Example,

    /// <summary>The model is to go on from here, or an example's answer does.</summary>
    Answer,
}

/// <summary>A heading, or a few words before a colon, that names a part of a prompt.</summary>
/// <param name="Kind">What it names.</param>
/// <param name="Span">Where it is, with its marks.</param>
/// <param name="Level">How many number signs it has, if it is a heading.</param>
internal readonly record struct Label(LabelKind Kind, TextSpan Span, int Level = 0)
{
    private const int Longest = 48;
    private const int MostWords = 4;
    private const int LongestToolLabel = 240;

    private const int Asks = 1, Answers = 2, Instructions = 4, Examples = 8, Materials = 16, Tools = 32, OfALabel = 64;

    private static readonly WordFlags Words = new(
        ("ask-labels", Asks),
        ("answer-labels", Answers),
        ("instruction-labels", Instructions),
        ("example-labels", Examples),
        ("material-labels", Materials),
        ("tool-labels", Tools),
        ("label-words", OfALabel));

    private static readonly Phrasing ToolResult = new("tool-result-label");

    /// <summary>Reads the label that a line opens with. A heading that names no part is of kind <see cref="LabelKind.None"/>.</summary>
    public static Label? At(Document document, TextSpan line)
    {
        var text = document.Text.Slice(line);
        var opening = text[..Math.Min(text.Length, text[0] == '[' ? LongestToolLabel : Longest)];
        var colon = opening.IndexOf(':');
        if ((colon > 0 || text.Length <= Longest) && document.Language[ToolResult].Find(opening) is { } tool)
        {
            return new Label(LabelKind.ToolResult, new TextSpan(line.Start, tool.End));
        }

        var level = text.IndexOfAnyExcept('#');
        var isWholeLine = text is ['#', ..] or ['*', '*', .., '*', '*']
            or ['[', .., ']'] or ['=', '=', .., '='] or ['-', '-', '-', .., '-'];
        var end = colon > 0 ? colon + 1 + Math.Max(0, text[(colon + 1)..].IndexOfAnyExcept('*')) : isWholeLine ? text.Length : 0;
        end = colon > 0 && !text[end..].ContainsAnyExcept('*') ? text.Length : end;

        // "Page: 3" is a field of a passage.
        var isField = text[end..].Trim() is { Length: > 0 } value && !value.ContainsAnyExceptInRange('0', '9');
        var kind = end is > 0 and <= Longest + 2 && text is not ['-' or '*' or '•', ' ', ..]
            ? KindOf(document.Language, text[..end], isStrict: colon <= 0 || end < text.Length)
            : LabelKind.None;
        kind = isField && kind == LabelKind.Material ? LabelKind.None : kind;
        return kind != LabelKind.None || level > 0 ? new Label(kind, new TextSpan(line.Start, end), Math.Max(level, 0)) : null;
    }

    /// <summary>Tells what the words of a label or of a tag's name say. One with a number labels a passage or an example.</summary>
    /// <param name="language">The language.</param>
    /// <param name="label">The words.</param>
    /// <param name="isStrict">Whether it could be a passage's title, such as "Home rule", so that every word must be one of a
    /// label.</param>
    public static LabelKind KindOf(Language language, ReadOnlySpan<char> label, bool isStrict)
    {
        var (kind, count, others, last) = (LabelKind.None, 0, 0, 0);
        foreach (var word in new IdentifierWords(label, hasDigits: true))
        {
            last = Words.In(language).Of(word);
            (count, others) = (count + 1, others + (LastIs(OfALabel) ? 0 : 1));
            kind = LastIs(Tools) ? LabelKind.ToolResult
                : LastIs(Examples) ? LabelKind.Example
                : kind == LabelKind.None && LastIs(Instructions) ? LabelKind.Instruction
                : kind;
        }

        return count > MostWords || (isStrict && others > (LastIs(Asks) ? 1 : 0)) ? LabelKind.None
            : kind == LabelKind.ToolResult ? (count == 1 || LastIs(Materials | Answers) ? kind : LabelKind.None)
            : kind == LabelKind.Example || LastIs(Instructions) ? kind
            : LastIs(Asks) ? LabelKind.Ask
            : kind != LabelKind.None ? kind
            : LastIs(Answers) ? LabelKind.Answer
            : LastIs(Materials) ? LabelKind.Material
            : LabelKind.None;

        bool LastIs(int lists) => (last & lists) != 0;
    }

    /// <summary>Gives the last word of a tag's name.</summary>
    public static ReadOnlySpan<char> LastWord(ReadOnlySpan<char> name) =>
        name[(name.LastIndexOfAny('_', '-') + 1)..] is { Length: > 0 } last ? last : name;
}
