using System.Text.RegularExpressions;

namespace Vista.Reading;

/// <summary>Takes out citations and the targets of links, and sets aside the times and authors that a text cites.</summary>
internal static partial class Citations
{
    private const int Longest = 120;
    private const int LongestTarget = 2000;

    private static readonly Phrasing Reference = new("reference");
    private static readonly Phrasing CitedAuthors = new("cited-authors");
    private static readonly WordList Joiners = new("connective");

    /// <summary>Gets the pattern of <c>3</c>, <c>^1</c>, <c>2, 4</c> and <c>1-3</c>, of a file's name, and of the mark of a cut.</summary>
    [GeneratedRegex(@"^(\[?\^?(\d{1,3}|\d\d?( ?[,;–-] ?\d\d?){1,12})\]?|[\w ./-]{1,80}\.[a-z]{2,4}(#[\w=]{1,20})?|…|\.\.\.)$")]
    private static partial Regex Bracketed { get; }

    [GeneratedRegex(@"^\d{1,2}:\d\d(:\d\d)?( ?[-–] ?\d{1,2}:\d\d(:\d\d)?)?$")]
    private static partial Regex Timestamp { get; }

    public static int Remove(PlainWriter writer, int open)
    {
        var text = writer.Text;
        var rest = text.AsSpan(open + 1, Math.Min(Longest, text.Length - open - 1));
        if (rest.IndexOfAny(text[open] switch { '[' => ']', '(' => ')', _ => '】' }, '\n') is not (> 0 and var length)
            || rest[length] == '\n')
        {
            return open + 1;
        }

        var inside = rest[..length];
        var end = open + length + 2;
        end += inside[0] == '[' && text.At(end) == ']' ? 1 : 0;
        if (text[open] == '[' && EndOfTarget(text, end) is { } linkEnd)
        {
            return RemoveLink(writer, open, inside, linkEnd);
        }

        var hasDigit = inside.ContainsAnyInRange('0', '9');
        if (hasDigit && (Timestamp.IsMatch(inside) || writer.Language[CitedAuthors].IsMatch(inside)))
        {
            return writer.Mark(open, end, WordTraits.Aside);
        }

        var isCitation = text[open] switch
        {
            '[' => Bracketed.IsMatch(inside) || writer.Language[Reference].IsMatch(inside),
            '(' => IsListNumber(writer, open, inside) || ((hasDigit || inside.Contains(':')) && writer.Language[Reference].IsMatch(inside)),
            _ => hasDigit || inside.Contains('†'),
        };
        return isCitation ? Drop(writer, open, end) : open + 1;
    }

    private static int? EndOfTarget(string text, int at) =>
        text.At(at) == '('
            && text.AsSpan(at + 1, Math.Min(LongestTarget, text.Length - at - 1)).IndexOfAny(')', '\n', '[') is > 0 and var length
        && text[at + 1 + length] == ')' && text.AsSpan(at + 1, length).ContainsAny('/', '#', '.')
            ? at + length + 2
            : null;

    /// <summary>A link's words are part of the sentence, unless they only say that it is a source.</summary>
    private static int RemoveLink(PlainWriter writer, int open, ReadOnlySpan<char> words, int end)
    {
        var text = writer.Text;
        if (text.At(open - 1) == '(' && text.At(end) == ')')
        {
            return Drop(writer, open - 1, end + 1);
        }

        if (text.At(open - 1) == '!' || Bracketed.IsMatch(words) || writer.Language[Reference].IsMatch(words))
        {
            return Drop(writer, text.At(open - 1) == '!' ? open - 1 : open, end);
        }

        writer.Replace(open, open + 1);
        return writer.Replace(open + 1 + words.Length, end);
    }

    /// <summary>Tells the "(2)" of a list or a citation from that of "Smith (45) said".</summary>
    private static bool IsListNumber(PlainWriter writer, int open, ReadOnlySpan<char> inside)
    {
        if (inside is not ([>= '1' and <= '9'] or ['1', >= '0' and <= '9']))
        {
            return false;
        }

        var before = writer.Text.AsSpan(Math.Max(0, open - Longest)..open).TrimEnd(' ');
        return before is [] or [.., '\n' or '.' or ',' or ';' or ':'] || writer.Text.At(open + inside.Length + 2) is '.' or '\n'
            || Joiners.Has(writer.Language.Lexemes.Of(before[(before.LastIndexOf(' ') + 1)..]));
    }

    /// <summary>Takes the space before a citation with it, unless a word follows at once.</summary>
    private static int Drop(PlainWriter writer, int start, int end)
    {
        var isBeforeWord = char.IsLetterOrDigit(writer.Text.At(end));
        return writer.Replace(writer.Text.At(start - 1) == ' ' ? start - 1 : start, end, isBeforeWord ? " " : "");
    }
}
