using System.Buffers;

namespace Vista.Stripping;

/// <summary>Protects quotations in single marks, which must be told from apostrophes.</summary>
internal static class SingleQuotations
{
    private static readonly SearchValues<char> Marks = SearchValues.Create("'‘’‚");
    private static readonly string[] Elisions = ["em ", "til ", "tis ", "twas ", "cause ", "n ", "n'", "s "];

    public static void Mark(string text, SpanMarker marker)
    {
        int start = 0, paragraphEnd = 0;
        for (var i = text.Find(Marks, 0); i < text.Length; i = text.Find(Marks, i + 1))
        {
            if (Opens(text, i))
            {
                (start, i) = (i, Quotations.FindEnd(text, i, text[i] == '‚' ? "‘’'" : "'’"));
                paragraphEnd = paragraphEnd > i ? paragraphEnd : text.ParagraphEnd(i);
                marker.Cover(start, i, Quotations.RuleName);
            }
            else if (i < paragraphEnd && !char.IsLetterOrDigit(text.At(i + 1)))
            {
                // What seemed to close the last quotation was an apostrophe, as in 'the dogs' bowl is empty'.
                marker.Cover(start, i, Quotations.RuleName);
            }
        }
    }

    private static bool Opens(string text, int index)
    {
        var before = text.At(index - 1);
        var followsComma = before == ',' && char.IsLetter(text.At(index + 1));
        var canOpen = Quotations.CanOpenAfter(before) || before is ':' or '*' or '—' or '-' || followsComma;
        return canOpen && !IsElision(text.AsSpan(index + 1));
    }

    private static bool IsElision(ReadOnlySpan<char> rest)
    {
        foreach (var elision in Elisions)
        {
            if (rest.StartsWith(elision, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return rest is [>= '0' and <= '9', '0', 's', ..];
    }
}
