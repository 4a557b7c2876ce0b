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
            from = FencedBlocks.End(text, start);
            marker.Cover(start, from, text[start] is '`' or '~' ? "code" : "quotation");
            blanked ??= text.ToCharArray();
            blanked.AsSpan(start..from).Fill('\n');
        }

        return blanked is null ? text : new string(blanked);
    }
}
