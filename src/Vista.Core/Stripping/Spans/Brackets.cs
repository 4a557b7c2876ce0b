using System.Buffers;

namespace Vista.Stripping;

/// <summary>Protects what lies in braces and square brackets: JSON, blocks of code, placeholders and the text of links.</summary>
internal static class Brackets
{
    private static readonly SearchValues<char> Openers = SearchValues.Create("{[");
    private static readonly SearchValues<char> Marks = SearchValues.Create("{}[]\"\\\n");

    public static void Mark(string text, SpanMarker marker)
    {
        for (var start = text.Find(Openers, 0); start < text.Length;)
        {
            var end = FindEnd(text, start);
            marker.Cover(start, end, "brackets");
            start = text.Find(Openers, end);
        }
    }

    private static int FindEnd(string text, int start)
    {
        var depth = 0;
        var inString = false;
        for (var i = start; i < text.Length; i = text.Find(Marks, i + 1))
        {
            switch (text[i])
            {
                case '\\' when inString:
                    i++;
                    break;
                case '"' or '\n':
                    inString = !inString && text[i] == '"';
                    break;
                case '{' or '[' when !inString:
                    depth++;
                    break;
                case '}' or ']' when !inString && --depth == 0:
                    return i + 1;
            }
        }

        return text.Length;
    }
}
