using System.Runtime.CompilerServices;

namespace Vista.Text;

/// <summary>Applies spans to the text that they point into.</summary>
internal static class TextSpans
{
    public static ReadOnlySpan<char> Slice(this string text, TextSpan span) => text.AsSpan(span.Start, span.Length);

    /// <summary>Gives a span without the white space at its ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TextSpan Trim(this string text, TextSpan span) =>
        text.Slice(span) is [> ' ' and < '\u0085', .., > ' ' and < '\u0085'] ? span : TrimSlowly(text, span);

    /// <summary>Gives the text without <paramref name="cuts"/>, which are in order and do not overlap.</summary>
    public static string Without(this string text, IReadOnlyList<TextSpan> cuts) =>
        cuts.Count == 0 ? text : string.Create(text.Length - cuts.Sum(cut => cut.Length), (text, cuts), static (rest, state) =>
        {
            var from = 0;
            foreach (var cut in state.cuts)
            {
                state.text.AsSpan(from..cut.Start).CopyTo(rest);
                rest = rest[(cut.Start - from)..];
                from = cut.End;
            }

            state.text.AsSpan(from).CopyTo(rest);
        });

    private static TextSpan TrimSlowly(string text, TextSpan span)
    {
        var rest = text.Slice(span).TrimStart();
        return new(span.End - rest.Length, rest.TrimEnd().Length);
    }
}
