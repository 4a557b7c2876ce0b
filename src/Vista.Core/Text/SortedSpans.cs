using System.Runtime.InteropServices;

namespace Vista.Text;

/// <summary>Searches things whose spans are in order and do not overlap.</summary>
internal static class SortedSpans
{
    public static ReadOnlySpan<T> Overlapping<T>(this List<T> items, TextSpan span, Func<T, TextSpan> spanOf) =>
        CollectionsMarshal.AsSpan(items)[RangeOf<T>(CollectionsMarshal.AsSpan(items), span, spanOf)];

    public static ReadOnlySpan<TextSpan> Overlapping(this List<TextSpan> spans, TextSpan span) =>
        spans.Overlapping(span, static each => each);

    public static Range RangeOf(ReadOnlySpan<TextSpan> spans, TextSpan span) => RangeOf(spans, span, static each => each);

    /// <summary>Gives the indexes of those that overlap a span.</summary>
    public static Range RangeOf<T>(ReadOnlySpan<T> items, TextSpan span, Func<T, TextSpan> spanOf)
    {
        var first = CountUpTo(items, span.Start, spanOf, ofEnds: true);
        return first..(first + CountUpTo(items[first..], span.End - 1, spanOf, ofEnds: false));
    }

    /// <summary>Counts those that start, or that end, at or before an offset.</summary>
    public static int CountUpTo<T>(ReadOnlySpan<T> items, int offset, Func<T, TextSpan> spanOf, bool ofEnds) =>
        ~items.BinarySearch(new After<T>(offset, spanOf, ofEnds));

    /// <summary>Counts the offsets that are at most a given one.</summary>
    public static int CountUpTo(ReadOnlySpan<int> offsets, int offset) => ~offsets.BinarySearch(new After(offset));

    /// <summary>Lies just after an offset, so that a search finds no item equal and gives the place for it.</summary>
    private readonly struct After(int offset) : IComparable<int>
    {
        public int CompareTo(int other) => other <= offset ? 1 : -1;
    }

    private readonly struct After<T>(int offset, Func<T, TextSpan> spanOf, bool ofEnds) : IComparable<T>
    {
        public int CompareTo(T? other) => spanOf(other!) is var span && (ofEnds ? span.End : span.Start) <= offset ? 1 : -1;
    }
}
