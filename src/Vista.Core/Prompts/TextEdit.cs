namespace Vista.Exchanges;

/// <summary>A change that a host must make to one text of its prompt before the call.</summary>
public sealed class TextEdit
{
    private readonly string _original;
    private readonly bool _inserts;

    internal TextEdit(int message, int part, string original, IReadOnlyList<TextSpan> removed) =>
        (Message, Part, _original, Removed) = (message, part, original, removed);

    /// <summary>Makes an edit that also inserts text.</summary>
    /// <remarks>
    /// The replacements are in order and do not overlap. Some hosts only delete, so the text must be valid without the new texts too.
    /// </remarks>
    internal TextEdit(int message, int part, string original, IReadOnlyList<TextReplacement> replacements) =>
        (Message, Part, _original, Replacements, _inserts) = (message, part, original, replacements, true);

    /// <summary>Gets the index of the message in <see cref="ExchangeRequest.Messages"/>.</summary>
    public int Message { get; }

    /// <summary>Gets the index of the text in <see cref="PromptMessage.Parts"/>.</summary>
    public int Part { get; }

    /// <summary>
    /// Gets the stretches that go, in order. Deleting only them gives a valid text, without the marks that show the cuts.
    /// </summary>
    public IReadOnlyList<TextSpan> Removed =>
        field ??= [.. Replacements.Select(replacement => replacement.Span).Where(span => span.Length > 0)];

    /// <summary>Gets the stretches that go and what takes the place of each, in order, for a host that splices.</summary>
    public IReadOnlyList<TextReplacement> Replacements => field ??= [.. Removed.Select(span => new TextReplacement(span, ""))];

    /// <summary>Gets the whole new text, for a host that replaces it.</summary>
    public string Text => field ??= _inserts ? Replace() : _original.Without(Removed);

    private string Replace()
    {
        var rewrite = new Rewrite(_original);
        foreach (var (span, inserted) in Replacements)
        {
            rewrite.Replace(span.Start, span.End, inserted);
        }

        return rewrite.Text;
    }
}
