using System.Buffers;

namespace Vista.Text;

/// <summary>Spares the readers of a prompt's layout from knowing more than one kind of space and of line break.</summary>
internal static class Spacing
{
    public const string Spaces = "\u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000";

    private static readonly SearchValues<char> Returns = SearchValues.Create("\r");
    private static readonly SearchValues<char> ReturnsAndSpaces = SearchValues.Create("\r" + Spaces);

    /// <summary>Makes each lone carriage return a line feed and each typographic space a plain one. Offsets stay as they are.</summary>
    /// <returns>The same string, when it has neither.</returns>
    public static string Even(string text) => Even(text, ReturnsAndSpaces);

    /// <summary>Leaves the spaces as they are, for a reader that counts tokens.</summary>
    public static string EvenLines(string text) => Even(text, Returns);

    private static string Even(string text, SearchValues<char> marks)
    {
        char[]? even = null;
        for (var at = text.Find(marks, 0); at < text.Length; at = text.Find(marks, at + 1))
        {
            if (!text.AsSpan(at).StartsWith("\r\n"))
            {
                (even ??= text.ToCharArray())[at] = text[at] == '\r' ? '\n' : ' ';
            }
        }

        return even is null ? text : new string(even);
    }
}
