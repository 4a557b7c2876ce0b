using System.Buffers;

namespace Vista.Stripping;

/// <summary>Protects what lies between runs of three or more backticks, tildes or quotation marks.</summary>
internal static class Fences
{
    private static readonly SearchValues<string> Openers = SearchValues.Create(["```", "~~~", "\"\"\"", "'''"], StringComparison.Ordinal);

    /// <summary>Gives the text with line breaks in place of the blocks, so that a stray mark in one opens nothing after it.</summary>
    public static string MarkAndBlank(string text, SpanMarker marker)
    {
        char[]? blanked = null;
        for (var from = 0; text.AsSpan(from).IndexOfAny(Openers) is >= 0 and var offset;)
        {
            var start = from + offset;
            from = FindEnd(text, start);
            marker.Cover(start, from, text[start] is '`' or '~' ? "code" : "quotation");
            blanked ??= text.ToCharArray();
            blanked.AsSpan(start..from).Fill('\n');
        }

        return blanked is null ? text : new string(blanked);
    }

    private static int FindEnd(string text, int start)
    {
        var width = text.RunLength(start);
        var depth = 1;
        for (var i = text.Find(text[start], start + width); i < text.Length;)
        {
            var run = text.RunLength(i);
            if (run >= width)
            {
                // A fence that a word follows, such as the name of a language, opens a block within the block.
                depth += char.IsWhiteSpace(text[i - 1]) && char.IsLetter(text.At(i + run)) ? 1 : -1;
                if (depth == 0)
                {
                    return i + run;
                }
            }

            i = text.Find(text[start], i + run);
        }

        return text.Length;
    }
}
