namespace Vista.Prompts;

/// <summary>Gives the sections of a system or user message their roles, and parts material from the words around it.</summary>
internal sealed class StretchReader
{
    /// <summary>Unlabelled text that nothing announces is material only from this length on.</summary>
    private const int ShortestUnannounced = 40;

    /// <summary>The same for a whole message that asks nothing, and for what a system prompt announces.</summary>
    private const int ShortestDocument = 160;

    /// <summary>The same beside other material.</summary>
    private const int ShortestFurtherDocument = 2 * ShortestDocument;

    /// <summary>A longer message that asks nothing is a document, even in the first person.</summary>
    private const int LongestRemark = 1500;

    private const int LongestAnnouncement = 800;
    private const int LongestIntroduction = 160;

    private static readonly Phrasing PresentsMaterial = new("presents-material");
    private static readonly Phrasing PresentsRules = new("presents-rules");

    private readonly List<Stretch> _stretches = [];
    private readonly Document _document;
    private readonly string _text;
    private readonly bool _isSystem;
    private readonly bool _hasLabelledMaterial;
    private readonly bool _hasLabelledWords;
    private bool _isAnnounced;

    private StretchReader(Document document, List<Section> sections, bool isSystem)
    {
        (_document, _text, _isSystem) = (document, document.Text, isSystem);
        _hasLabelledMaterial = sections.Exists(static section => section.Kind is LabelKind.Material or LabelKind.ToolResult);
        _hasLabelledWords = sections.Exists(static section => section.Kind is LabelKind.Ask or LabelKind.Instruction);
    }

    public static List<Stretch> Read(Document document, Elements elements, bool isSystem)
    {
        var sections = Outline.Read(document, elements);
        Examples.Resolve(document.Text, sections);
        var reader = new StretchReader(document, sections, isSystem);
        sections.ForEach(reader.Add);
        return reader._stretches;
    }

    private void Add(Section section)
    {
        var span = section.Span;
        switch (section)
        {
            case { Kind: LabelKind.ToolResult }:
                Add(StretchRole.ToolResult, span, isDeclared: true);
                break;
            case { Kind: LabelKind.Example or LabelKind.Answer }:
                Add(StretchRole.Example, span, isDeclared: true);
                break;
            case { Kind: LabelKind.Ask }:
                var end = section.IsClosed ? span.End : EndOfAsk(span);
                Add(StretchRole.Ask, TextSpan.Between(span.Start, end), isDeclared: true);
                Divide(_text.Trim(TextSpan.Between(end, span.End)), isMaterial: false);
                break;
            case { Kind: LabelKind.Instruction, IsClosed: true }:
                Add(StretchRole.Instruction, span, isDeclared: true);
                break;
            case { IsClosed: true }:
                AddClosed(section);
                break;
            case { Kind: LabelKind.Material } when IsOnlyLabel(span) || IsGuidance(section):
                Add(StretchRole.Instruction, span, isDeclared: false);
                break;
            default:
                Divide(span, section.Kind == LabelKind.Material);
                break;
        }
    }

    /// <summary>A system prompt's own tags, fences and tables say how to behave, unless their name or the words before differ.</summary>
    private void AddClosed(Section section)
    {
        var span = section.Span;
        var isNamed = section.Kind == LabelKind.Material && (_text.At(span.Start) == '<' || section.IsRetrieved);
        var isMaterial = isNamed ? !IsGuidance(section) : (!_isSystem || _isAnnounced) && !FollowsRules(span.Start);
        Add(isMaterial ? StretchRole.Material : StretchRole.Instruction, span, isDeclared: isNamed && isMaterial);
    }

    /// <summary>Without a closing tag, an ask ends with the line that has its question mark, at a rule, or with its paragraph.</summary>
    private int EndOfAsk(TextSpan section)
    {
        var end = section.Start;
        foreach (var line in _text.LinesOf(section))
        {
            var isApart = _text.AsSpan(end..line.Start).Count('\n') > 1 || LineMarks.IsRule(_text.Slice(line));
            if (end > section.Start && (isApart || _text[end - 1] == '?'))
            {
                break;
            }

            end = line.End;
        }

        return end;
    }

    /// <summary>Parts a section into opening words, material and closing words, if it has material.</summary>
    private void Divide(TextSpan section, bool isMaterial)
    {
        if (section.Length == 0)
        {
            return;
        }

        var (start, announces) = Edges.Head(_document, section, isMaterial);
        if (!isMaterial && PassageLabel.FirstOfSeveral(_document, TextSpan.Between(start, section.End)) is { } firstLabel)
        {
            (start, isMaterial) = (firstLabel, true);
        }
        else if (!isMaterial && _isSystem)
        {
            (start, announces) = InSystem(section);
        }

        var (end, pointsBack) = Edges.Tail(_document, TextSpan.Between(start, section.End));
        var body = _text.Trim(TextSpan.Between(start, end));
        var isFramed = _hasLabelledWords || start > section.Start || end < section.End;
        _isAnnounced = announces && body.Length == 0;
        if (body.Length > 0 && !LineMarks.IsRule(_text.Slice(body)) && (isMaterial || IsMaterial(body, isFramed, announces || pointsBack)))
        {
            Add(StretchRole.Instruction, TextSpan.Between(section.Start, start), isDeclared: false);
            Add(StretchRole.Material, body, isDeclared: isMaterial);
            Add(StretchRole.Instruction, TextSpan.Between(end, section.End), isDeclared: false);
        }
        else
        {
            Add(isMaterial ? StretchRole.Material : StretchRole.Instruction, section, isDeclared: isMaterial);
        }
    }

    /// <summary>Tells whether text without a label is material.</summary>
    private bool IsMaterial(TextSpan body, bool isFramed, bool isAnnounced)
    {
        var shortest = _hasLabelledMaterial ? ShortestFurtherDocument
            : _isSystem || !isFramed ? ShortestDocument
            : isAnnounced ? 1
            : ShortestUnannounced;
        if (body.Length < shortest || FollowsRules(body.Start))
        {
            return false;
        }

        if (_isSystem)
        {
            return !Voices.Directs(_document, body);
        }

        // What users say of themselves around a question is part of it, unless they hand it over as a text.
        var isSetOff = _text.AsSpan(0, body.Start).TrimEnd(' ') is [] or [.., ':' or '\n'];
        return (isAnnounced && isSetOff) || (!isFramed && body.Length > LongestRemark) || !Voices.IsPersonal(_document, body);
    }

    /// <summary>A system prompt is instructions up to the line that says that texts come next.</summary>
    private (int Start, bool Announces) InSystem(TextSpan section)
    {
        foreach (var line in _text.LinesOf(section))
        {
            if (line.Length <= LongestAnnouncement && _document.Language[PresentsMaterial].IsMatch(_text.Slice(line)))
            {
                var end = Edges.Head(_document, TextSpan.Between(line.Start, section.End), isMaterial: true).End;
                return (end > line.Start ? end : line.End, true);
            }
        }

        return (section.End, false);
    }

    private bool IsOnlyLabel(TextSpan span) => span.Length < ShortestUnannounced && _text.Slice(span).EndsWith(':');

    /// <summary>Under "Notes" or "Background", a system prompt goes on with its own rules as often as not.</summary>
    private bool IsGuidance(Section section)
    {
        var span = section.Span;
        var start = _text.At(span.Start) == '<' ? span.Start + _text.Slice(span).IndexOf('>') + 1 : span.Start;
        return _isSystem && !section.IsRetrieved && Voices.Directs(_document, TextSpan.Between(start, span.End));
    }

    /// <summary>Tells whether the words before an offset introduce a form or a list to keep to, as "in this format:" does.</summary>
    private bool FollowsRules(int offset) =>
        _text.AsSpan(Math.Max(0, offset - LongestIntroduction)..offset).TrimEnd("`\"' \r\n") is [.., ':'] before
        && _document.Language[PresentsRules].IsMatch(before);

    private void Add(StretchRole role, TextSpan span, bool isDeclared)
    {
        if (_text.Trim(span) is { Length: > 0 } trimmed)
        {
            _stretches.Add(new Stretch(role, trimmed) { IsDeclared = isDeclared });
        }
    }
}
