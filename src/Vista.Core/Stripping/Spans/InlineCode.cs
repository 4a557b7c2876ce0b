using System.Buffers;

namespace Vista.Stripping;

/// <summary>Protects code between backticks, and block comments.</summary>
internal static class InlineCode
{
    private static readonly SearchValues<char> Openers = SearchValues.Create("`/");
    private static readonly SearchValues<char> Closers = SearchValues.Create("`\n");

    public static void Mark(string text, SpanMarker marker)
    {
        for (var start = text.Find(Openers, 0); start < text.Length;)
        {
            var end = start + 1;
            if (text[start] == '`')
            {
                // After a doubled or unpaired backtick it is anyone's guess which of the rest open and which close.
                var close = text.Find(Closers, start + 1);
                end = text.At(close) == '`' && close > start + 1 ? close + 1 : text.ParagraphEnd(start);
                marker.Cover(start, end, "code");
            }
            else if (text.At(start + 1) == '*' && char.IsWhiteSpace(text.At(start - 1)))
            {
                end = text.Find("*/", start + 2);
                marker.Cover(start, end, "code");
            }

            start = text.Find(Openers, end);
        }
    }
}
