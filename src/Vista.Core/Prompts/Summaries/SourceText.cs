using System.Text.RegularExpressions;

namespace Vista.Prompts;

/// <summary>Cuts the text that is to be summarized out of a message.</summary>
internal static partial class SourceText
{
    private const int MaxDirections = 12;
    private const int MaxDirectionLength = 200;

    private static readonly Phrasing Direction = new("direction");
    private static readonly Phrasing DocumentLabel = new("document-label");

    [GeneratedRegex("""\A(```\w*|"{3}|'{3}|-{3,}|<[\w-]{1,30}(\s[^<>\n]{0,100})?>)""")]
    private static partial Regex Opener { get; }

    /// <summary>Gives the longer side of an instruction, less further directions and delimiters.</summary>
    public static TextSpan Beside(Document message, TextSpan instruction)
    {
        var before = Trim(message, new TextSpan(0, instruction.Start));
        var after = Trim(message, TextSpan.Between(instruction.End, message.Text.Length));
        return before.Length > after.Length ? before : after;
    }

    /// <summary>Gives what follows "Context:" or the like. The rest of a system prompt is no document.</summary>
    public static TextSpan AfterLabel(Document message) =>
        message.Language[DocumentLabel].Find(message.Text) is { } label
            ? Trim(message, TextSpan.Between(label.End, message.Text.Length))
            : default;

    public static TextSpan Whole(Document message) => Trim(message, new TextSpan(0, message.Text.Length));

    /// <summary>Tells whether a text has at least so many words. In a script without spaces, a character is a word.</summary>
    public static bool HasWords(ReadOnlySpan<char> text, int count)
    {
        for (var i = 0; i < text.Length && count > 0; i++)
        {
            count -= char.IsLetterOrDigit(text[i]) && (i == 0 || text[i] >= '\u2e80' || text[i - 1] is <= '"' or ',') ? 1 : 0;
        }

        return count <= 0;
    }

    private static TextSpan Trim(Document message, TextSpan span)
    {
        var text = message.Text;
        span = text.Trim(span);
        for (var i = 0; i < MaxDirections
            && Statements.First(message, span, MaxDirectionLength) is var first && IsDirection(message, first); i++)
        {
            span = text.Trim(TextSpan.Between(first.End, span.End));
        }

        for (var i = 0; i < MaxDirections
            && Statements.Last(message, span, MaxDirectionLength) is var last && IsDirection(message, last); i++)
        {
            span = text.Trim(TextSpan.Between(span.Start, last.Start));
        }

        return text.Trim(Unwrap(text, span));
    }

    private static bool IsDirection(Document message, TextSpan sentence) =>
        sentence.Length is > 0 and <= MaxDirectionLength
        && (message.Language[Direction].IsMatch(message.Text.Slice(sentence)) || Instruction.IsRequest(message, sentence));

    private static TextSpan Unwrap(string text, TextSpan span)
    {
        var written = text.Slice(span);
        var openers = Opener.EnumerateMatches(written);
        if (!openers.MoveNext())
        {
            return written is ['"' or '“', .., '"' or '”'] ? new TextSpan(span.Start + 1, span.Length - 2) : span;
        }

        var inside = TextSpan.Between(span.Start + openers.Current.Length, span.End);
        var end = text.Slice(inside).LastIndexOf(written[0] == '<' ? "</" : written[..3]);
        return end > inside.Length / 2 ? inside with { Length = end } : written[0] == '<' ? span : inside;
    }
}
