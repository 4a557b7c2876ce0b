namespace Vista.Text;

/// <summary>Spares the readers of a prompt's layout from knowing more than one kind of space and of line break.</summary>
internal static class Spacing
{
    public const string Spaces = "\u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000";

    /// <summary>Makes each lone carriage return a line feed and each typographic space a plain one. Offsets stay as they are.</summary>
    /// <returns>The same string, when it has neither.</returns>
    public static string Even(string text) => Even(text, withSpaces: true);

    /// <summary>Leaves the spaces as they are, for a reader that counts tokens.</summary>
    public static string EvenLines(string text) => Even(text, withSpaces: false);

    private static string Even(string text, bool withSpaces)
    {
        char[]? even = null;
        for (var at = text.Find('\r', 0); at < text.Length; at = text.Find('\r', at + 1))
        {
            if (!text.AsSpan(at).StartsWith("\r\n"))
            {
                (even ??= text.ToCharArray())[at] = '\n';
            }
        }

        // A search for their range is many times faster than one for the spaces themselves.
        for (var at = 0; withSpaces && text.AsSpan(at).IndexOfAnyInRange(Spaces[0], Spaces[^1]) is >= 0 and var offset;)
        {
            for (at += offset; at < text.Length && !char.IsAscii(text[at]); at++)
            {
                if (char.IsSeparator(text[at]) && Spaces.Contains(text[at]))
                {
                    (even ??= text.ToCharArray())[at] = ' ';
                }
            }
        }

        return even is null ? text : new string(even);
    }
}
