namespace Vista.Prompts;

/// <summary>Cuts a message into sections, by what marks them in so many words.</summary>
internal sealed class Outline
{
    /// <summary>Tags that wrap a whole prompt are looked into, this many deep.</summary>
    private const int MostWrappers = 3;

    /// <summary>Within material, a label of instructions counts only this near the end. A recipe has "Instructions:" too.</summary>
    private const int Tail = 1500;

    private const int LongestPassage = 8000;

    private static readonly Phrasing NamesRetrieved = new("names-retrieved");

    private readonly Document _document;
    private readonly string _text;
    private readonly Elements _elements;
    private readonly List<Section> _sections = [];
    private int _nextBlock;
    private int _lineEnd = -1;
    private int _start;
    private Label _open;

    private Outline(Document document, Elements elements) => (_document, _text, _elements) = (document, document.Text, elements);

    public static List<Section> Read(Document document, Elements elements)
    {
        var outline = new Outline(document, elements);
        outline.Read(new TextSpan(0, document.Text.Length), depth: 0);
        return outline._sections;
    }

    private void Read(TextSpan within, int depth)
    {
        for (var at = within.Start; at < within.End;)
        {
            var line = _text.Trim(TextSpan.Between(at, LineEnd(at, within.End)));
            at = line.Length == 0
                ? line.End + 1
                : TakeBlock(line, within.End) ?? TakeElement(line, within.End, depth) ?? TakeLabel(line, within.End) ?? line.End + 1;
        }

        Close(within.End, within.End, default);
    }

    /// <summary>The rest of a line counts as a line too. It is cut at the next tag, so that it is not read again and again.</summary>
    private int LineEnd(int at, int limit)
    {
        _lineEnd = at > _lineEnd ? _text.Find('\n', at) : _lineEnd;
        var end = Math.Min(_lineEnd, limit);
        return _text.At(at - 1) == '>' && _text.AsSpan(at..end).IndexOf('>') is >= 0 and var offset ? at + offset + 1 : end;
    }

    /// <summary>A block, or what lies between fences, is given to the model. No label within it counts.</summary>
    private int? TakeBlock(TextSpan line, int limit)
    {
        var block = BlockAt(line.Start);
        var isQuoted = _text.Slice(line) is ['"', '"', '"', ..] or ['\'', '\'', '\'', ..];
        var isFenced = isQuoted || block?.Kind == BlockKind.Fence;
        if (!isFenced && block is null or { Kind: BlockKind.Cue })
        {
            return null;
        }

        var whole = TextSpan.Between(line.Start, Math.Min(limit, isFenced ? FencedBlocks.End(_text, line.Start) : block!.Value.Span.End));
        if (_open.Kind == LabelKind.None || IsEmptyUpTo(line.Start))
        {
            var content = isFenced ? WithinFences(whole, isQuoted ? line.Start + _text.RunLength(line.Start) : line.End) : whole;
            Add(_open.Kind == LabelKind.None ? LabelKind.Material : _open.Kind, whole, content, _open.Span);
        }

        return whole.End;
    }

    private Block? BlockAt(int start)
    {
        var blocks = _document.Blocks;
        while (_nextBlock < blocks.Count && blocks[_nextBlock].Span.Start < start)
        {
            _nextBlock++;
        }

        return _nextBlock < blocks.Count && blocks[_nextBlock].Span.Start == start ? blocks[_nextBlock] : null;
    }

    private TextSpan WithinFences(TextSpan whole, int openerEnd)
    {
        var start = Math.Min(openerEnd, whole.End);
        return new TextSpan(start, _text.AsSpan(start..whole.End).TrimEnd(_text[whole.Start]).Length);
    }

    private int? TakeElement(TextSpan line, int limit, int depth)
    {
        if (_open.Kind == LabelKind.ToolResult || ElementIn(line, limit) is not { } element)
        {
            return null;
        }

        var kind = KindOf(element);
        if (element.Span.Start > line.Start
            && TakeLabel(line, limit) is var afterLabel && (afterLabel is not null || kind == LabelKind.None))
        {
            return afterLabel;
        }

        var speaks = kind is LabelKind.Ask or LabelKind.Instruction;
        if (kind is LabelKind.None or LabelKind.Instruction && depth < MostWrappers && _elements.In(element.Content).Exists(IsPartOfPrompt))
        {
            Close(element.Span.Start, element.Content.Start, new Label(kind, element.Tag.Span));
            Read(element.Content, depth + 1);
            _start = element.Span.End;
        }
        else if (speaks || _open.Kind is not (LabelKind.Material or LabelKind.Example) || IsEmptyUpTo(element.Span.Start))
        {
            kind = kind is LabelKind.None or LabelKind.Answer && _open.Kind is LabelKind.Ask or LabelKind.Example ? _open.Kind : kind;
            Add(kind, element.Span, speaks || kind == LabelKind.Ask ? element.Content : element.Span, element.Tag.Name);
        }

        return element.Span.End;
    }

    /// <summary>Within a line, a tag counts after a colon or a full stop. Elsewhere, or around nothing, it is only mentioned.</summary>
    private Element? ElementIn(TextSpan line, int limit)
    {
        var offset = _text.Slice(line).IndexOf('<');
        var counts = offset >= 0 && _text.AsSpan(line.Start, offset).TrimEnd() is [] or [.., ':' or '.' or '?'];
        return counts && _elements.At(line.Start + offset, limit) is { } element && (element.Content.Length > 0 || element.HasAttributes)
            ? element
            : null;
    }

    private LabelKind KindOf(Element element) => Label.KindOf(_document.Language, _text.Slice(element.Tag.Name), isStrict: false);

    /// <summary>An element that holds such parts, as &lt;prompt&gt; and &lt;message&gt; do, only wraps them.</summary>
    private bool IsPartOfPrompt(Element child) => child.Content.Length > 0 && KindOf(child) switch
    {
        LabelKind.Ask or LabelKind.Instruction or LabelKind.Example => true,
        LabelKind.Material => !PassageReader.IsField(_document, child),
        _ => false,
    };

    private int? TakeLabel(TextSpan line, int limit)
    {
        if (Label.At(_document, line) is not { } label)
        {
            return null;
        }

        // An answer follows a question, or else it is left for the model to write.
        var isStray = label.Kind == LabelKind.Answer && _open.Kind != LabelKind.Ask && !_text.AsSpan(label.Span.End..limit).IsWhiteSpace();
        label = isStray ? label with { Kind = LabelKind.None } : label;
        var isOnLineOfOpenLabel = _open.Kind != LabelKind.None && !_text.AsSpan(_start..line.Start).Contains('\n');
        if (isOnLineOfOpenLabel || !Counts(label, line, limit))
        {
            return null;
        }

        // Where "Text:" comes again and again, it is part of the first passage, which fields above it may have opened.
        var isOfPassage = label.Kind == LabelKind.Material && ComesAgain(label, line);
        var start = isOfPassage ? StartOfFields(line) : line.Start;
        var keepsLabel = label.Kind == LabelKind.None || (isOfPassage && (start < line.Start || label.Span.End < line.End));
        Close(start, keepsLabel ? start : label.Span.End, label);
        return label.Kind == LabelKind.None ? null : label.Span.End;
    }

    private int StartOfFields(TextSpan line)
    {
        var start = line.Start;
        while (_text.LastLineOf(TextSpan.Between(_start, start)) is { Length: > 0 } above && _text[above.End - 1] != ':'
            && _text.AsSpan(above.End..start).Count('\n') == 1 && _open.Kind == LabelKind.None
            && PassageLabel.At(_document, above) is { IsHeading: false, IsItem: false })
        {
            start = above.Start;
        }

        return start;
    }

    private bool ComesAgain(Label label, TextSpan line) =>
        _text.AsSpan(line.End, Math.Min(LongestPassage, _text.Length - line.End)).IndexOf($"\n{_text.Slice(label.Span)}") >= 0;

    /// <summary>Passages have headings and labels of their own, so few of those end the material that they are in.</summary>
    private bool Counts(Label label, TextSpan line, int limit)
    {
        var endsHeading = label.Level > 0 && label.Level <= _open.Level && !IsEmptyUpTo(line.Start);
        var rest = TextSpan.Between(label.Kind == LabelKind.None ? line.End : label.Span.End, limit);
        return (_open.Kind, label.Kind) switch
        {
            (LabelKind.ToolResult, _) => label.Kind == LabelKind.ToolResult,
            (LabelKind.Material, LabelKind.Ask or LabelKind.Answer) => true,
            (LabelKind.Material, LabelKind.Instruction) => endsHeading || (rest.Length < Tail && Voices.OfAll(_document, rest).IsFrame),
            (LabelKind.Material, LabelKind.None) => endsHeading && label.Level == _open.Level
                && (!IsRetrieved(_open.Span) || Label.KindOf(_document.Language, _text.Slice(line), false) == LabelKind.Instruction),
            (LabelKind.Material, _) => endsHeading && label.Kind == LabelKind.Example,
            (LabelKind.Example, LabelKind.Material) => !IsEmptyUpTo(line.Start),
            (_, LabelKind.None) => endsHeading,
            _ => true,
        };
    }

    private bool IsEmptyUpTo(int end) => _text.AsSpan(_start..end).TrimEnd().IsEmpty;

    private bool IsRetrieved(TextSpan name) => name.Length > 0 && _document.Language[NamesRetrieved].IsMatch(_text.Slice(name));

    private void Add(LabelKind kind, TextSpan whole, TextSpan content, TextSpan name)
    {
        Close(whole.Start, whole.End, _open.Kind is LabelKind.Instruction or LabelKind.Example ? _open : default);
        _sections.Add(new Section(kind, _text.Trim(content), IsClosed: true, kind == LabelKind.Material && IsRetrieved(name)));
    }

    private void Close(int end, int nextStart, Label next)
    {
        if (_text.Trim(TextSpan.Between(Math.Min(_start, end), end)) is var span && (span.Length > 0 || _open.Kind == LabelKind.Answer))
        {
            _sections.Add(new Section(_open.Kind, span, IsRetrieved: _open.Kind == LabelKind.Material && IsRetrieved(_open.Span)));
        }

        (_start, _open) = (nextStart, next);
    }
}
