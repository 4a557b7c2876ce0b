namespace Vista.Stripping;

/// <summary>Protects quotations and elements whose marks are HTML-encoded, as they are in a Semantic Kernel prompt's variables.</summary>
internal static class Entities
{
    private const string Quote = "&quot;";
    private const string Apostrophe = "&#39;";

    public static void Mark(string text, SpanMarker marker)
    {
        for (var start = text.Find('&', 0); start < text.Length;)
        {
            var rest = text.AsSpan(start);
            var isTag = rest is ['&', 'l', 't', ';', var first, ..] && char.IsLetter(first);
            var opens = !char.IsLetterOrDigit(text.At(start - 1));
            var end = isTag ? FindClosingTag(text, start)
                : opens && rest.StartsWith(Quote, StringComparison.Ordinal) ? text.Find(Quote, start + 1)
                : opens && rest.StartsWith(Apostrophe, StringComparison.Ordinal) ? FindClosingApostrophe(text, start)
                : start;
            marker.Cover(start, end, isTag ? "markup" : Quotations.RuleName);
            start = text.Find('&', end + 1);
        }
    }

    private static int FindClosingTag(string text, int start)
    {
        var name = text.AsSpan(start + "&lt;".Length);
        name = name[..Math.Max(name.IndexOfAny(' ', '&'), 1)];
        return text.Find($"&lt;/{name}", start);
    }

    private static int FindClosingApostrophe(string text, int start)
    {
        var end = text.Find(Apostrophe, start + 1);
        while (char.IsLetter(text.At(end + Apostrophe.Length)))
        {
            end = text.Find(Apostrophe, end + 1);
        }

        return end;
    }
}
