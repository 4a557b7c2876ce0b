namespace Vista.Gateway.Commands.Output;

/// <summary>Makes users' text harmless to show: nothing in it can move the cursor, retitle the window or reorder a line.</summary>
internal static class SafeText
{
    /// <summary>Gives the text as one line of the same length: line breaks and tabs become spaces.</summary>
    public static string Line(string text) => Replace(text, keepLayout: false);

    /// <summary>Gives the text with its tabs, and with every kind of line break as one line feed.</summary>
    public static string Block(string text) => Replace(text.ReplaceLineEndings("\n"), keepLayout: true);

    /// <summary>Tells whether this is a control character, or one that changes the direction of text.</summary>
    public static bool IsUnsafe(char character) => char.IsControl(character)
        || character is '\u061C' or '\u200E' or '\u200F' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE';

    private static string Replace(string text, bool keepLayout)
    {
        char[]? safe = null;
        for (var i = 0; i < text.Length; i++)
        {
            if (IsUnsafe(text[i]) && !(keepLayout && text[i] is '\n' or '\t'))
            {
                safe ??= text.ToCharArray();
                safe[i] = char.IsWhiteSpace(text[i]) ? ' ' : text[i] < ' ' ? (char)('␀' + text[i]) : '\uFFFD';
            }
        }

        return safe is null ? text : new string(safe);
    }
}
