using System.Runtime.InteropServices;

namespace Vista.Compression;

/// <summary>Searches things whose spans are in order and do not overlap.</summary>
internal static class SortedSpans
{
    public static ReadOnlySpan<T> Overlapping<T>(this List<T> items, TextSpan span, Func<T, TextSpan> spanOf) =>
        CollectionsMarshal.AsSpan(items)[RangeOf<T>(CollectionsMarshal.AsSpan(items), span, spanOf)];

    public static ReadOnlySpan<TextSpan> Overlapping(this List<TextSpan> spans, TextSpan span) => spans.Overlapping(span, static each => each);

    /// <summary>Gives the indexes of those that overlap a span.</summary>
    public static Range RangeOf<T>(ReadOnlySpan<T> items, TextSpan span, Func<T, TextSpan> spanOf)
    {
        var first = ~items.BinarySearch(new Edge<T>(span.Start + 1, spanOf, OfEnds: true));
        return first..Math.Max(first, ~items.BinarySearch(new Edge<T>(span.End, spanOf, OfEnds: false)));
    }

    /// <summary>Lies just before the first item that starts, or ends, at an offset or later.</summary>
    private readonly record struct Edge<T>(int Offset, Func<T, TextSpan> SpanOf, bool OfEnds) : IComparable<T>
    {
        public int CompareTo(T? other) => (OfEnds ? SpanOf(other!).End : SpanOf(other!).Start) >= Offset ? -1 : 1;
    }
}
