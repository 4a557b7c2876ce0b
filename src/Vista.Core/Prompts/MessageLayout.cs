using Vista.Exchanges;

namespace Vista.Prompts;

/// <summary>The stretches of one message. They depend on nothing else, so they are the same in every later turn.</summary>
internal sealed class MessageLayout
{
    private readonly int _index;
    private readonly PromptMessage _message;
    private readonly Elements _elements;

    public MessageLayout(int index, PromptMessage message, Document document)
    {
        (_index, _message) = (index, message);
        Document = Spacing.Even(document.Text) is var even && ReferenceEquals(even, document.Text) ? document : new Document(even);
        _elements = new Elements(Document.Text);
        if (message.Role == MessageRole.Tool)
        {
            Stretches = [.. Attached().Select(each => each.Stretch)];
        }
        else if (message.IsCallers)
        {
            var stretches = StretchReader.Read(Document, _elements, isSystem: message.Role == MessageRole.System);
            Ask = message.Role == MessageRole.User ? AskFinder.Find(index, Document, stretches) : null;
            Stretches = stretches;
        }
    }

    /// <summary>Gets the message with its <see cref="Spacing"/> made even, so that its offsets are still the message's.</summary>
    public Document Document { get; }

    /// <summary>Gets whether the caller wrote the message, so that its stretches are told from how they read.</summary>
    public bool IsCallers => _message.IsCallers;

    /// <summary>Gets the stretches, in order. Labels and delimiters lie between them. The model's own messages have none.</summary>
    public IReadOnlyList<Stretch> Stretches { get; } = [];

    /// <summary>Gets the ask of a user's message, or null.</summary>
    public Ask? Ask { get; }

    public Passage[] Passages => field ??= [.. FindPassages()];

    /// <summary>Gets whether it holds material or a tool's result.</summary>
    public bool HasGiven => Stretches.Any(stretch => stretch.IsGiven);

    public bool Has(StretchRole role) => Stretches.Any(stretch => stretch.Role == role);

    private IEnumerable<Passage> FindPassages()
    {
        var reader = new PassageReader(_index, Document, _elements);
        return _message.Role == MessageRole.Tool
            ? Attached().SelectMany(each => each.Document is { } document
                ? [new Passage(_index, each.Stretch.Span, each.Stretch.Span, document.Title ?? "")]
                : reader.Split(each.Stretch.Span))
            : Stretches.Where(stretch => stretch.IsGiven).SelectMany(stretch => reader.Split(stretch.Span));
    }

    /// <summary>Each document of a tool's message is material, and each other part is a result. An unread document is empty.</summary>
    private IEnumerable<(Stretch Stretch, AttachedDocument? Document)> Attached()
    {
        var (part, parts) = (0, _message.PartSpans);
        foreach (var document in _message.Documents.Append(null))
        {
            while (part < Math.Min(document?.FirstPart ?? int.MaxValue, parts.Length))
            {
                yield return (new Stretch(StretchRole.ToolResult, Take(1)) { IsDeclared = true }, null);
            }

            if (document is not null)
            {
                yield return (new Stretch(StretchRole.Material, Take(document.PartCount)) { IsDeclared = true }, document);
            }
        }

        TextSpan Take(int count)
        {
            var first = part;
            part += Math.Clamp(count, 0, parts.Length - first);
            var start = first < parts.Length ? parts[first].Start : Document.Text.Length;
            return TextSpan.Between(start, part > first ? parts[part - 1].End : start);
        }
    }
}
