using System.Runtime.InteropServices;

namespace Vista.Text;

/// <summary>A text with some stretches replaced, which knows where each of its spans was in the original.</summary>
internal sealed class Rewrite(string original)
{
    private readonly List<Edit> _edits = [];

    public string Original => original;

    /// <summary>Gets the offset in the original up to which replacements have been made.</summary>
    public int Position => _edits is [.., var last] ? last.From.End : 0;

    /// <summary>Gets the rewritten text. It is the original itself when nothing was replaced. Read it after the last replacement.</summary>
    public string Text => field ??= _edits.Count == 0 ? original : Build();

    /// <summary>Replaces a stretch of the original. One that starts before <see cref="Position"/> loses that part.</summary>
    public void Replace(int start, int end, string with)
    {
        start = Math.Max(start, Position);
        if (end > start || (end == start && with.Length > 0))
        {
            _edits.Add(new Edit(TextSpan.Between(start, end), Append(start), with));
        }
    }

    /// <summary>Gives the place in <see cref="Text"/> of an offset that is not before <see cref="Position"/>.</summary>
    public int Append(int offset) => _edits is [.., var last] ? last.To + last.With.Length + offset - last.From.End : offset;

    /// <summary>Gives the span of <see cref="Text"/> that a span of the original became.</summary>
    public TextSpan Forward(TextSpan span) => TextSpan.Between(Forward(span.Start), Forward(span.End));

    /// <summary>Gives the span of the original that a span of <see cref="Text"/> came from, without what was dropped at its ends.</summary>
    public TextSpan Back(TextSpan span)
    {
        var start = LastAt(span.Start, static edit => edit.Written) is { } before
            ? span.Start < before.ToEnd ? before.From.Start : before.From.End + span.Start - before.ToEnd
            : span.Start;
        var end = LastAt(span.End - 1, static edit => edit.Written) is { } within
            ? within.From.End + Math.Max(0, span.End - within.ToEnd)
            : span.End;
        return TextSpan.Between(start, Math.Max(start, end));
    }

    private int Forward(int offset) =>
        LastAt(offset - 1, static edit => edit.From) is { } edit ? edit.ToEnd + Math.Max(0, offset - edit.From.End) : offset;

    /// <summary>Finds the last edit that starts at or before an offset.</summary>
    private Edit? LastAt(int offset, Func<Edit, TextSpan> spanOf) =>
        SortedSpans.CountUpTo(CollectionsMarshal.AsSpan(_edits), offset, spanOf, ofEnds: false) is > 0 and var count
            ? _edits[count - 1]
            : null;

    private string Build() => string.Create(Append(original.Length), this, static (text, rewrite) =>
    {
        var (from, to) = (0, 0);
        foreach (ref readonly var edit in CollectionsMarshal.AsSpan(rewrite._edits))
        {
            rewrite.Original.AsSpan(from..edit.From.Start).CopyTo(text[to..]);
            edit.With.CopyTo(text[edit.To..]);
            (from, to) = (edit.From.End, edit.ToEnd);
        }

        rewrite.Original.AsSpan(from).CopyTo(text[to..]);
    });

    private readonly record struct Edit(TextSpan From, int To, string With)
    {
        public int ToEnd => To + With.Length;

        public TextSpan Written => new(To, With.Length);
    }
}
