namespace Vista.Prompts;

/// <summary>A stretch of a message, as its labels, tags and fences set it off.</summary>
/// <param name="Kind">What its label or tag says, if it has one.</param>
/// <param name="Span">Where it is, without its label. An element that is given to the model keeps its tags.</param>
/// <param name="IsClosed">Whether its end is marked too. If not, a question or more instructions may follow within it.</param>
internal readonly record struct Section(LabelKind Kind, TextSpan Span, bool IsClosed = false);

/// <summary>Cuts a message into sections, by what marks them in so many words.</summary>
internal sealed class Outline
{
    /// <summary>Tags that wrap a whole prompt are looked into, this many deep.</summary>
    private const int MostWrappers = 3;

    /// <summary>Within material, a label of instructions counts only this near the end. A recipe has "Instructions:" too.</summary>
    private const int Tail = 1500;

    private readonly Document _document;
    private readonly string _text;
    private readonly Elements _elements;
    private readonly List<Section> _sections = [];
    private int _nextBlock;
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
            var end = line.Length == 0 ? null : TakeBlock(line, within.End) ?? TakeElement(line, within.End, depth) ?? TakeLabel(line, within.End);
            at = end ?? line.End + 1;
        }

        Close(within.End, within.End, default);
    }

    /// <summary>After an element, the rest of the line counts as a line. It is cut at the next tag, so that it is not read again and again.</summary>
    private int LineEnd(int at, int limit) =>
        _text.AsSpan(at..limit).IndexOfAny('\n', _text.At(at - 1) == '>' ? '>' : '\n') is >= 0 and var offset
            ? at + offset + (_text[at + offset] == '>' ? 1 : 0)
            : limit;

    /// <summary>A block, or what lies between fences, is given to the model. No label within it counts.</summary>
    private int? TakeBlock(TextSpan line, int limit)
    {
        var blocks = _document.Blocks;
        while (_nextBlock < blocks.Count && blocks[_nextBlock].Span.Start < line.Start)
        {
            _nextBlock++;
        }

        var block = _nextBlock < blocks.Count && blocks[_nextBlock].Span.Start == line.Start ? blocks[_nextBlock] : (Block?)null;
        var isFence = block?.Kind == BlockKind.Fence || _text.Slice(line) is ['"', '"', '"', ..] or ['\'', '\'', '\'', ..];
        if (!isFence && block is null or { Kind: BlockKind.Cue })
        {
            return null;
        }

        var end = Math.Min(limit, isFence ? FencedBlocks.End(_text, line.Start) : block!.Value.Span.End);
        if (_open.Kind == LabelKind.None || _text.AsSpan(_start..line.Start).IsWhiteSpace())
        {
            var start = !isFence ? line.Start : block is null ? line.Start + _text.RunLength(line.Start) : line.End;
            var content = TextSpan.Between(Math.Min(start, end), end);
            content = isFence ? content with { Length = _text.Slice(content).TrimEnd(_text[line.Start]).Length } : content;
            Add(_open.Kind is LabelKind.None ? LabelKind.Material : _open.Kind, TextSpan.Between(line.Start, end), content);
        }

        return end;
    }

    private int? TakeElement(TextSpan line, int limit, int depth)
    {
        // Within a line, a tag counts after a colon or a full stop. Elsewhere it is only mentioned.
        var offset = _text.Slice(line).IndexOf('<');
        if (offset < 0 || _text.AsSpan(line.Start, offset).TrimEnd() is not ([] or [.., ':' or '.' or '?']) || _open.Kind == LabelKind.ToolResult
            || _elements.At(line.Start + offset, limit) is not { } element
            || (element.Content.Length == 0 && element.Tag.Span.Length == element.Tag.Name.Length + 2))
        {
            return null;
        }

        var kind = Label.KindOf(_document.Language, _text.Slice(element.Tag.Name), isStrict: false);
        if (offset > 0 && TakeLabel(line, limit) is var afterLabel && (afterLabel is not null || kind == LabelKind.None))
        {
            return afterLabel;
        }

        if (kind is LabelKind.None or LabelKind.Instruction && depth < MostWrappers && IsWrapper(element))
        {
            Close(element.Span.Start, element.Content.Start, new Label(kind, element.Tag.Span));
            Read(element.Content, depth + 1);
            _start = element.Span.End;
        }
        else if (_open.Kind is not (LabelKind.Material or LabelKind.Example) || kind is LabelKind.Ask or LabelKind.Instruction
            || _text.AsSpan(_start..element.Span.Start).IsWhiteSpace())
        {
            kind = kind is LabelKind.None or LabelKind.Answer && _open.Kind is LabelKind.Ask or LabelKind.Example ? _open.Kind : kind;
            var isGiven = kind is not (LabelKind.Ask or LabelKind.Instruction);
            Add(kind, element.Span, isGiven ? element.Span : element.Content);
        }

        return element.Span.End;
    }

    /// <summary>Tells whether an element holds parts of a prompt, as &lt;prompt&gt; and &lt;message&gt; do.</summary>
    private bool IsWrapper(Element element) => _elements.In(element.Content).Exists(child =>
        child.Content.Length > 0 && Label.KindOf(_document.Language, _text.Slice(child.Tag.Name), isStrict: false) is var kind
        && (kind is LabelKind.Ask or LabelKind.Instruction or LabelKind.Example || (kind == LabelKind.Material && !PassageReader.IsField(_document, child))));

    private int? TakeLabel(TextSpan line, int limit)
    {
        if (Label.At(_document, line) is not { } label)
        {
            return null;
        }

        // An answer follows a question, or else it is left for the model to write.
        var isStray = label.Kind == LabelKind.Answer && _open.Kind != LabelKind.Ask && !_text.AsSpan(label.Span.End..limit).IsWhiteSpace();
        label = isStray ? label with { Kind = LabelKind.None } : label;
        if (!Counts(label, line, limit))
        {
            return null;
        }

        Close(line.Start, label.Kind == LabelKind.None ? line.Start : label.Span.End, label);
        return label.Kind == LabelKind.None ? null : label.Span.End;
    }

    /// <summary>Passages have headings and labels of their own, so few of those end the material that they are in.</summary>
    private bool Counts(Label label, TextSpan line, int limit)
    {
        var endsHeading = label.Level > 0 && label.Level <= _open.Level && !_text.AsSpan(_start..line.Start).IsWhiteSpace();
        var isWithinLine = _text.AsSpan(_start..line.Start).IndexOf('\n') < 0 && _open.Kind != LabelKind.None;
        return !isWithinLine && (_open.Kind, label.Kind) switch
        {
            (LabelKind.ToolResult, _) => label.Kind == LabelKind.ToolResult,
            (LabelKind.Material, LabelKind.Ask or LabelKind.Answer) => true,
            (LabelKind.Material, LabelKind.Instruction) => endsHeading
                || (limit - line.Start < Tail && Voices.OfAll(_document, TextSpan.Between(label.Span.End, limit)).IsFrame),
            (LabelKind.Material, _) => false,
            (_, LabelKind.None) => endsHeading,
            _ => true,
        };
    }

    private void Add(LabelKind kind, TextSpan whole, TextSpan content)
    {
        Close(whole.Start, whole.End, _open.Kind is LabelKind.Instruction or LabelKind.Example ? _open : default);
        _sections.Add(new Section(kind, _text.Trim(content), IsClosed: true));
    }

    private void Close(int end, int nextStart, Label next)
    {
        if (_text.Trim(TextSpan.Between(Math.Min(_start, end), end)) is var span && (span.Length > 0 || _open.Kind == LabelKind.Answer))
        {
            _sections.Add(new Section(_open.Kind, span));
        }

        (_start, _open) = (nextStart, next);
    }
}
