using System.Buffers;

namespace Vista.Stripping;

/// <summary>Protects TeX mathematics and environments.</summary>
internal static class Formulas
{
    private static readonly SearchValues<char> Openers = SearchValues.Create("$\\");
    private static readonly SearchValues<char> DollarOrLineEnd = SearchValues.Create("$\n");

    public static void Mark(string text, SpanMarker marker)
    {
        for (var start = text.Find(Openers, 0); start < text.Length;)
        {
            var end = text.AsSpan(start) switch
            {
                ['$', '$', ..] => text.Find("$$", start + 2) + 2,
                ['$', ..] => FindClosingDollar(text, start),
                ['\\', '(', ..] => text.Find("\\)", start),
                ['\\', '[', ..] => text.Find("\\]", start),
                var rest when rest.StartsWith("\\begin{", StringComparison.Ordinal) => FindEnvironmentEnd(text, start),
                _ => start,
            };
            marker.Cover(start, end, "formula");
            start = text.Find(Openers, Math.Max(end, start + 1));
        }
    }

    // Prices come in pairs too: "$5 and $6", "5$ and 6$".
    private static int FindClosingDollar(string text, int start)
    {
        var close = text.Find(DollarOrLineEnd, start + 1);
        var isPrice = char.IsDigit(text.At(start - 1)) || char.IsDigit(text.At(close + 1));
        return text.At(close) == '$' && !isPrice ? close + 1 : start;
    }

    private static int FindEnvironmentEnd(string text, int start)
    {
        var depth = 0;
        for (var i = start; i < text.Length; i = text.Find('\\', i + 1))
        {
            var rest = text.AsSpan(i);
            depth += rest.StartsWith("\\begin{", StringComparison.Ordinal) ? 1 : 0;
            depth -= rest.StartsWith("\\end{", StringComparison.Ordinal) ? 1 : 0;
            if (depth == 0)
            {
                return i + 1;
            }
        }

        return text.Length;
    }
}
