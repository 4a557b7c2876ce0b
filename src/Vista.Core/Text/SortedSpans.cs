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
    public static int CountUpTo<T>(ReadOnlySpan<T> items, int offset, Func<T, TextSpan> spanOf, bool ofEnds)
    {
        var (low, high) = (0, items.Length);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            var span = spanOf(items[middle]);
            (low, high) = (ofEnds ? span.End : span.Start) <= offset ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
