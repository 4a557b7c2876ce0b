using Vista.Exchanges;
using Vista.Prompts;

namespace Vista.Stripping;

/// <summary>Relates a message's parts to its own text, which has one line break between them, and to its draft, which has two.</summary>
/// <remarks>So each part starts a paragraph, while a span that one part opens goes on into the next.</remarks>
internal sealed class PartOffsets(PromptMessage message)
{
    private const string Separator = "\n\n";

    private readonly TextSpan[] _parts = message.PartSpans;

    public string DraftText => string.Join(Separator, message.Parts);

    /// <summary>Gives the part that holds an offset of the message's text.</summary>
    public int PartAt(int offset) => SortedSpans.RangeOf(_parts, TextSpan.Between(-1, offset + 1)).End.Value - 1;

    public TextSpan InDraft(TextSpan span) => TextSpan.Between(span.Start + PartAt(span.Start), span.End + PartAt(span.End));

    /// <summary>Gives the spans of the draft that the layout sets apart, as <paramref name="chosen"/> picks them.</summary>
    public SpanCursor InDraft(MessageLayout layout, Func<Stretch, bool> chosen) =>
        new([.. layout.Stretches.Where(chosen).Select(stretch => InDraft(stretch.Span))]);

    /// <summary>Turns cuts of the draft into cuts of each part.</summary>
    public List<TextSpan>[] Split(List<TextSpan> cuts)
    {
        if (cuts.Count == 0 || _parts.Length == 1)
        {
            return cuts.Count == 0 ? [] : [cuts];
        }

        var (byPart, next) = (new List<TextSpan>[_parts.Length], 0);
        for (var i = 0; i < byPart.Length; i++)
        {
            byPart[i] = [];
            for (var start = _parts[i].Start + i; next < cuts.Count && cuts[next].Start < start + _parts[i].Length; next++)
            {
                byPart[i].Add(cuts[next] with { Start = cuts[next].Start - start });
            }
        }

        return byPart;
    }
}
