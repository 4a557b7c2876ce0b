using Vista.Exchanges;

namespace Vista.Compression;

/// <summary>What compression does to one message.</summary>
internal sealed class MessageEdits(PromptMessage message)
{
    private TokenRuler? _ruler;
    private TokenRuler? _evenRuler;

    /// <summary>Gets the replacements in the message's text, in order. None spans two parts.</summary>
    public List<TextReplacement> Replacements { get; } = [];

    /// <summary>Gets why some or all of its material was not cut.</summary>
    public List<string> Skipped { get; } = [];

    /// <summary>Gets where each part is in the message's text.</summary>
    public TextSpan[] Parts => message.PartSpans;

    public TokenRuler Ruler => _ruler ??= new TokenRuler(message.Text);

    /// <summary>Gives what cuts are chosen by. A ratio counts the text with even spacing, so that the kind of space moves no cut.</summary>
    public TokenRuler RulerFor(Budget budget, Document even) =>
        budget.Ratio is null || ReferenceEquals(even.Text, message.Text) ? Ruler : _evenRuler ??= new TokenRuler(even.Text);

    /// <summary>Gives the indexes of the parts that a stretch lies in.</summary>
    public IEnumerable<int> PartsOf(TextSpan span) =>
        SortedSpans.RangeOf(Parts, span).GetOffsetAndLength(Parts.Length) is var (first, count) ? Enumerable.Range(first, count) : [];

    public void Skip(string reason)
    {
        if (!Skipped.Contains(reason))
        {
            Skipped.Add(reason);
        }
    }

    /// <summary>Adds cuts. One that spans parts leaves a mark in each, since providers refuse an empty text.</summary>
    public void Add(IEnumerable<TextReplacement> cuts)
    {
        foreach (var (span, mark) in cuts)
        {
            foreach (var index in PartsOf(span))
            {
                // A part that is sent as a JSON value can only lose the inside of a string.
                var part = Parts[index];
                if (part.Length > 0 && (!message.FactsOf(index).IsJson || (span.Start > part.Start && span.End < part.End)))
                {
                    Replacements.Add(new(TextSpan.Between(Math.Max(span.Start, part.Start), Math.Min(span.End, part.End)), mark));
                }
            }
        }
    }

    public void Sort() => Replacements.Sort(static (a, b) => a.Span.Start.CompareTo(b.Span.Start));

    /// <summary>Gives the replacements of one part, in that part's own offsets.</summary>
    public List<TextReplacement> In(int part)
    {
        List<TextReplacement> own = [];
        foreach (var (span, text) in Replacements.Overlapping(Parts[part], static replacement => replacement.Span))
        {
            own.Add(new(span with { Start = span.Start - Parts[part].Start }, text));
        }

        return own;
    }

    /// <summary>Counts the tokens of a part as the caller wrote it.</summary>
    public int TokensOf(int part) => Parts.Length == 1 && _ruler is not null ? _ruler.Total : TokenRuler.Count(message.Parts[part]);
}
