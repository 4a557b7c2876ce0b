using System.Buffers;

namespace Vista.Stripping;

/// <summary>Protects whole XML and HTML elements, <c>&lt;keep&gt;</c> among them, and placeholders in angle brackets.</summary>
internal static class Markup
{
    private static readonly SearchValues<char> Angles = SearchValues.Create("<>");
    private static readonly SearchValues<char> NameEnds = SearchValues.Create("<>/ \t\r\n");
    private static readonly string[] EmptyElements = ["br", "hr", "img", "input", "meta", "link"];

    public static void Mark(string text, SpanMarker marker)
    {
        for (var start = text.Find('<', 0); start < text.Length;)
        {
            var end = start + 1;
            if (text.AsSpan(start).StartsWith("<!--", StringComparison.Ordinal))
            {
                end = text.Find("-->", start);
                marker.Cover(start, end, "markup");
            }
            else if (char.IsLetter(text.At(start + 1)) || text.At(start + 1) is '?' or '!')
            {
                var name = text.AsSpan((start + 1)..text.Find(NameEnds, start + 1));
                end = text.Find(Angles, start + 1);
                end = OpensElement(text, start, end, name) ? FindClosingTag(text, end, name) : end;
                marker.Cover(start, end, name.Equals("keep", StringComparison.OrdinalIgnoreCase) ? "keep-tag" : "markup");
            }

            start = text.Find('<', end);
        }
    }

    private static bool OpensElement(string text, int start, int end, ReadOnlySpan<char> name)
    {
        if (text.At(end) != '>' || text[end - 1] == '/' || text.At(start - 1) == '<' || !char.IsLetter(name[0]))
        {
            return false;
        }

        foreach (var empty in EmptyElements)
        {
            // Prompts wrap text in <input> too; the HTML one has attributes.
            if (name.Equals(empty, StringComparison.OrdinalIgnoreCase) && (name.Length == 2 || end > start + name.Length + 1))
            {
                return false;
            }
        }

        return text.AsSpan((start + 1 + name.Length)..end) is var attributes && (attributes.IsWhiteSpace() || attributes.Contains('='));
    }

    private static int FindClosingTag(string text, int from, ReadOnlySpan<char> name)
    {
        var depth = 1;
        for (var i = text.Find('<', from); i < text.Length; i = text.Find('<', i + 1))
        {
            var closes = text.At(i + 1) == '/';
            var nameStart = closes ? i + 2 : i + 1;
            if (text.AsSpan(nameStart..text.Find(NameEnds, nameStart)).Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                depth += closes ? -1 : 1;
                if (depth == 0)
                {
                    return nameStart + name.Length;
                }
            }
        }

        return text.Length;
    }
}
