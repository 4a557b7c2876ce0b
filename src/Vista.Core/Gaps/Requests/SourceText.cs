using System.Text.RegularExpressions;

namespace Vista.Gaps;

/// <summary>Cuts the text that is to be summarized out of a message.</summary>
internal static partial class SourceText
{
    private const int MaxDirections = 12;
    private const int MaxDirectionLength = 200;

    [GeneratedRegex("""\A(```\w*|"{3}|'{3}|-{3,}|<[\w-]{1,30}(\s[^<>\n]{0,100})?>)""")]
    private static partial Regex Opener { get; }

    /// <summary>Gives the longer side of an instruction, less further directions and delimiters.</summary>
    public static ReadOnlySpan<char> Beside(string text, TextSpan instruction)
    {
        var before = Trim(text.AsSpan(0, instruction.Start));
        var after = Trim(text.AsSpan(instruction.End));
        return before.Length > after.Length ? before : after;
    }

    /// <summary>Gives what follows "Context:" or the like. The rest of a system prompt is no document.</summary>
    public static ReadOnlySpan<char> AfterLabel(string text) =>
        Wordings.DocumentLabel.Match(text) is { Success: true } label ? Trim(text.AsSpan(label.Index + label.Length)) : "";

    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        for (var i = 0; i < MaxDirections && FirstSentence(text) is var first && IsDirection(first); i++)
        {
            text = text[first.Length..].TrimStart();
        }

        for (var i = 0; i < MaxDirections && LastSentence(text) is var last && IsDirection(last); i++)
        {
            text = text[..^last.Length].TrimEnd();
        }

        return Unwrap(text).Trim();
    }

    /// <summary>Tells whether a text has at least so many words. In a script without spaces, a character is a word.</summary>
    public static bool HasWords(ReadOnlySpan<char> text, int count)
    {
        for (var i = 0; i < text.Length && count > 0; i++)
        {
            count -= char.IsLetterOrDigit(text[i]) && (i == 0 || text[i] >= '\u2e80' || text[i - 1] is <= '"' or ',') ? 1 : 0;
        }

        return count <= 0;
    }

    private static bool IsDirection(ReadOnlySpan<char> sentence) =>
        sentence.Length is > 0 and <= MaxDirectionLength
        && (Wordings.Direction.IsMatch(sentence) || (Instruction.HasCue(sentence) && Wordings.Request.IsMatch(sentence)));

    private static ReadOnlySpan<char> FirstSentence(ReadOnlySpan<char> text)
    {
        var end = 0;
        while (end < text.Length && end <= MaxDirectionLength && !(end > 0 && EndsSentence(text, end)))
        {
            end++;
        }

        return text[..end];
    }

    private static ReadOnlySpan<char> LastSentence(ReadOnlySpan<char> text)
    {
        var start = Math.Max(0, text.Length - 1);
        while (start > 0 && text.Length - start <= MaxDirectionLength && !EndsSentence(text, start))
        {
            start--;
        }

        return text[start..];
    }

    private static bool EndsSentence(ReadOnlySpan<char> text, int at) =>
        text[at] == '\n' || (text[at] == ' ' && text[at - 1] is '.' or '!' or '?' or ':');

    private static ReadOnlySpan<char> Unwrap(ReadOnlySpan<char> text)
    {
        var openers = Opener.EnumerateMatches(text);
        if (!openers.MoveNext())
        {
            return text is ['"' or '“', .. var quoted, '"' or '”'] ? quoted : text;
        }

        var inside = text[openers.Current.Length..];
        var end = inside.LastIndexOf(text[0] == '<' ? "</" : text[..3]);
        return end > inside.Length / 2 ? inside[..end] : text[0] == '<' ? text : inside;
    }
}
