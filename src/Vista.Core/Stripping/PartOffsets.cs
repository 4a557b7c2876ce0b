using Vista.Prompts;

namespace Vista.Stripping;

/// <summary>Relates a message's parts to its own text, which has one line break between them, and to its draft, which has two.</summary>
/// <remarks>So each part starts a paragraph, while a span that one part opens goes on into the next.</remarks>
internal sealed class PartOffsets
{
    private const string Separator = "\n\n";

    private readonly IReadOnlyList<string> _parts;
    private readonly int[] _starts;

    public PartOffsets(IReadOnlyList<string> parts)
    {
        (_parts, _starts) = (parts, new int[parts.Count]);
        for (var i = 1; i < _starts.Length; i++)
        {
            _starts[i] = _starts[i - 1] + parts[i - 1].Length + 1;
        }
    }

    public string DraftText => string.Join(Separator, _parts);

    /// <summary>Gives the part that holds an offset of the message's text.</summary>
    public int PartAt(int offset) => Array.BinarySearch(_starts, offset) is var found && found < 0 ? ~found - 1 : found;

    public TextSpan InDraft(TextSpan span) => TextSpan.Between(span.Start + PartAt(span.Start), span.End + PartAt(span.End));

    /// <summary>Gives the spans of the draft that the layout sets apart, as <paramref name="chosen"/> picks them.</summary>
    public SpanCursor InDraft(MessageLayout layout, Func<Stretch, bool> chosen) =>
        new([.. layout.Stretches.Where(chosen).Select(stretch => InDraft(stretch.Span))]);

    /// <summary>Turns cuts of the draft into cuts of each part.</summary>
    public List<TextSpan>[] Split(List<TextSpan> cuts)
    {
        if (cuts.Count == 0 || _parts.Count == 1)
        {
            return cuts.Count == 0 ? [] : [cuts];
        }

        var (byPart, next) = (new List<TextSpan>[_parts.Count], 0);
        for (var i = 0; i < byPart.Length; i++)
        {
            byPart[i] = [];
            for (var start = _starts[i] + i; next < cuts.Count && cuts[next].Start < start + _parts[i].Length; next++)
            {
                byPart[i].Add(cuts[next] with { Start = cuts[next].Start - start });
            }
        }

        return byPart;
    }
}
