using Vista.Exchanges;

namespace Vista.Prompts;

/// <summary>
/// What an answer is checked against: stretches of the prompt as one text, which knows where each of its spans came from.
/// </summary>
internal sealed record Source
{
    private const string Separator = "\n\n";

    private readonly (int Message, TextSpan Span)[] _pieces;
    private readonly int[] _starts;

    public Source(IReadOnlyList<PromptMessage> messages, IEnumerable<(int Message, TextSpan Span)> pieces)
    {
        _pieces = [.. pieces.Where(piece => piece.Span.Length > 0)];
        _starts = new int[_pieces.Length];
        for (var i = 1; i < _starts.Length; i++)
        {
            _starts[i] = _starts[i - 1] + _pieces[i - 1].Span.Length + Separator.Length;
        }

        Cut = new Rewrite(
            string.Join(Separator, _pieces.Select(piece => messages[piece.Message].Text.Substring(piece.Span.Start, piece.Span.Length))));
        Decoded = HtmlEntities.Decode(Cut.Text);
    }

    /// <summary>Gets the source of an answer that should have one, and has none that Vista can read.</summary>
    public static Source None { get; } = new([], []);

    /// <summary>Gets the stretches with a blank line between them, and with HTML entities decoded.</summary>
    public string Text => Decoded.Text;

    /// <summary>Gets the question that the answer is to, or null for a summary.</summary>
    public string? Question { get; init; }

    /// <summary>Gets the question, and what else of the prompt its answer may repeat, or null for a summary.</summary>
    public string? Given { get; init; }

    /// <summary>Gets the prompt's passages, in order, where their use is to be reported.</summary>
    public IReadOnlyList<Passage> Passages { get; init; } = [];

    private Rewrite Cut { get; init; }

    private Rewrite Decoded { get; init; }

    /// <summary>Gives the whole of some messages.</summary>
    public static Source Of(IReadOnlyList<PromptMessage> messages, Range range, Func<MessageRole, bool> counts)
    {
        var (first, count) = range.GetOffsetAndLength(messages.Count);
        return new(messages,
            Enumerable.Range(first, count).Where(i => counts(messages[i].Role)).Select(i => (i, new TextSpan(0, messages[i].Text.Length))));
    }

    /// <summary>Gives the same stretches as they are after some replacements.</summary>
    /// <param name="replacementsIn">Gives those that overlap a span of a message, in order.</param>
    public Source With(Func<int, TextSpan, TextReplacement[]> replacementsIn)
    {
        var cut = new Rewrite(Cut.Original);
        foreach (var (index, (message, piece)) in _pieces.Index())
        {
            var shift = _starts[index] - piece.Start;
            foreach (var (span, text) in replacementsIn(message, piece))
            {
                cut.Replace(shift + Math.Max(span.Start, piece.Start), shift + Math.Min(span.End, piece.End), text);
            }
        }

        return this with { Cut = cut, Decoded = HtmlEntities.Decode(cut.Text) };
    }

    /// <summary>Gives a source that has the text alone, for a check that is over. It can locate nothing.</summary>
    public Source WithText(string text) => None with { Decoded = new Rewrite(text), Question = Question, Passages = Passages };

    /// <summary>Gives the message that a span of <see cref="Text"/> starts in, and the span of that message's text.</summary>
    public (int Message, TextSpan Span) Locate(TextSpan span)
    {
        span = Cut.Back(Decoded.Back(span));
        var index = Array.BinarySearch(_starts, span.Start) is var found && found < 0 ? ~found - 1 : found;
        var (message, piece) = _pieces[index];
        var start = Math.Min(piece.End, piece.Start + span.Start - _starts[index]);
        return (message, TextSpan.Between(start, Math.Min(piece.End, start + span.Length)));
    }
}
