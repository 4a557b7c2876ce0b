namespace Vista.Prompts;

/// <summary>Gives the sections of a system or user message their roles, and parts material from the words around it.</summary>
internal sealed class StretchReader(Document document, bool isSystem)
{
    /// <summary>Unlabelled text that nothing announces is material only from this length on.</summary>
    private const int ShortestUnannounced = 40;

    /// <summary>The same for a whole message that asks nothing, and for what a system prompt announces.</summary>
    private const int ShortestDocument = 160;

    private const int LongestAnnouncement = 800;

    private static readonly Phrasing PresentsMaterial = new("presents-material");

    private readonly List<Stretch> _stretches = [];
    private bool _isAnnounced;

    public static List<Stretch> Read(Document document, Elements elements, bool isSystem)
    {
        var sections = Outline.Read(document, elements);
        Examples.Resolve(document.Text, sections);
        var reader = new StretchReader(document, isSystem);
        var hasGiven = sections.Exists(section => section.Kind is LabelKind.Material or LabelKind.ToolResult);
        var hasAsk = sections.Exists(section => section.Kind is LabelKind.Ask or LabelKind.Instruction);
        sections.ForEach(section => reader.Add(section, hasGiven, hasAsk));
        return reader._stretches;
    }

    private void Add(Section section, bool hasGiven, bool hasAsk)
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
                Divide(document.Text.Trim(TextSpan.Between(end, span.End)), isMaterial: false, hasGiven, hasAsk: true);
                break;
            case { Kind: LabelKind.Instruction, IsClosed: true }:
                Add(StretchRole.Instruction, span, isDeclared: true);
                break;
            case { IsClosed: true }:
                // A system prompt's own tags, fences and tables say how to behave, unless their name or the words before say otherwise.
                var isNamed = section.Kind == LabelKind.Material && document.Text.At(span.Start) == '<';
                Add(!isSystem || isNamed || _isAnnounced || section.Kind == LabelKind.Material && IsLabelled(span) ? StretchRole.Material : StretchRole.Instruction, span, isDeclared: isNamed);
                break;
            default:
                Divide(span, section.Kind == LabelKind.Material, hasGiven, hasAsk);
                break;
        }
    }

    /// <summary>Without a closing tag, an ask ends with the line that has its question mark, at a rule, or with its paragraph.</summary>
    private int EndOfAsk(TextSpan section)
    {
        var (text, line) = (document.Text, document.Text.LineAt(section.Start));
        while (line.End < section.End && text[line.End - 1] != '?' && text.LineAfter(line) is { Length: > 0 } next && !LineMarks.IsRule(text.Slice(next)))
        {
            line = next;
        }

        return Math.Min(line.End, section.End);
    }

    private void Divide(TextSpan section, bool isMaterial, bool hasGiven, bool hasAsk)
    {
        if (section.Length == 0)
        {
            return;
        }

        var (start, announces) = Edges.Head(document, section, isMaterial);
        var firstLabel = PassageLabel.FirstOfSeveral(document, TextSpan.Between(start, section.End));
        (start, announces) = isMaterial || firstLabel is not null || !isSystem ? (isMaterial ? start : firstLabel ?? start, announces) : InSystem(section);
        var end = Edges.Tail(document, TextSpan.Between(start, section.End));
        var body = document.Text.Trim(TextSpan.Between(start, end));
        var isFramed = hasAsk || start > section.Start || end < section.End;
        var shortest = hasGiven ? 2 * ShortestDocument : isSystem || !isFramed ? ShortestDocument : announces ? 1 : ShortestUnannounced;
        var isGiven = isMaterial || firstLabel is not null || (body.Length >= shortest && (announces || (!isSystem && !(isFramed && IsPersonal(body)))));
        if (isGiven && body.Length > 0 && !LineMarks.IsRule(document.Text.Slice(body)))
        {
            Add(StretchRole.Instruction, TextSpan.Between(section.Start, start), isDeclared: false);
            Add(StretchRole.Material, body, isDeclared: isMaterial || firstLabel is not null);
            Add(StretchRole.Instruction, TextSpan.Between(end, section.End), isDeclared: false);
        }
        else
        {
            Add(isMaterial ? StretchRole.Material : StretchRole.Instruction, section, isDeclared: isMaterial);
        }

        _isAnnounced = announces && body.Length == 0;
    }

    /// <summary>A system prompt is instructions up to the line that says that texts come next.</summary>
    private (int Start, bool Announces) InSystem(TextSpan section)
    {
        var text = document.Text;
        for (var line = text.LineAt(section.Start); line.Start < section.End; line = text.LineAfter(line))
        {
            if (line.Length is > 0 and <= LongestAnnouncement && document.Language[PresentsMaterial].IsMatch(text.Slice(line)))
            {
                return (Edges.Head(document, TextSpan.Between(line.Start, section.End), isMaterial: true).End is var end && end > line.Start ? end : Math.Min(line.End, section.End), true);
            }
        }

        return (section.End, false);
    }

    /// <summary>What users say of themselves before they ask is part of the ask.</summary>
    private bool IsPersonal(TextSpan body) =>
        Voices.SentencesAt(document, body, atStart: true) is var sentences
        && 3 * sentences.Count(sentence => Voices.Of(document, sentence).Has(Voice.OfSpeaker) && !document.Text.Slice(sentence).ContainsAny('"', '“'))
        >= sentences.Count;

    private bool IsLabelled(TextSpan span) => document.Text.AsSpan(0, span.Start).TrimEnd("`\"' \r\n") is [.., ':'] && span.Length >= 2 * ShortestDocument;

    private void Add(StretchRole role, TextSpan span, bool isDeclared)
    {
        if (document.Text.Trim(span) is { Length: > 0 } trimmed)
        {
            _stretches.Add(new Stretch(role, trimmed) { IsDeclared = isDeclared });
        }
    }
}
