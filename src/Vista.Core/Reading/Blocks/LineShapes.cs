using System.Buffers;
using System.Text.RegularExpressions;

namespace Vista.Reading;

/// <summary>What a line looks like.</summary>
internal enum LineShape
{
    /// <summary>A heading, an item, a field: too short to tell.</summary>
    Short,

    Prose,

    /// <summary>A tag or an address by itself, which says nothing of the lines around it.</summary>
    Markup,

    Code,

    /// <summary>A row of values, or an entry of a log.</summary>
    Row,
}

/// <summary>Tells prose from code and data where no fence or header does.</summary>
internal static partial class LineShapes
{
    /// <summary>The most of a line that is looked at.</summary>
    private const int Reach = 400;

    private const int FewestProseWords = 8, FewestSentenceWords = 3, FewestFields = 3;

    /// <summary>Prose has fewer signs of code than one in so many characters, and a row has more digits.</summary>
    private const int CharactersPerSign = 25, CharactersPerDigit = 6;

    private static readonly SearchValues<char> Signs = SearchValues.Create("{}=_|\\");
    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789");

    /// <summary>Gets the pattern of what opens a comment, a docstring, a directive, a shell's prompt or a frame of a stack.</summary>
    [GeneratedRegex(
        """^(//|/\*|\*/|#!|#(include|define|pragma|if|endif)\b|-- |(\"\"\"|''')\w|\$ |>>> |at [\w.$<>`]+ ?\(|File ".*", line )""")]
    private static partial Regex CodeOpening { get; }

    /// <summary>Gets the pattern of an assignment, a call, an arrow or a definition.</summary>
    [GeneratedRegex(@"[\w\])] [-+*/|:=!]?= \S|^[\w.-]+=\S|\w\(\)|\w\([^ ]*\)[;:]?$|[=-]> |\w::\w|\):$"
        + "|^(import|from|def|class|return|using|package) ")]
    private static partial Regex Statement { get; }

    /// <summary>Gets the pattern of the time or the level that opens an entry of a log.</summary>
    [GeneratedRegex(@"^\W?(\d{4}[-/]\d\d[-/]\d\d[T ]\d\d:|([A-Z][a-z]{2} +\d+ )?\d\d:\d\d:\d\d"
        + @"|(TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL)\b|(\d+\.){3}\d+ )")]
    private static partial Regex LogOpening { get; }

    /// <param name="whole">A line that is not blank, without the white space at its ends.</param>
    /// <param name="isIndented">Whether it is indented, and that is to count as a sign of code.</param>
    public static LineShape Of(ReadOnlySpan<char> whole, bool isIndented)
    {
        var line = whole[..Math.Min(whole.Length, Reach)];
        var words = line.Count(' ') + 1;
        var endsSentence = whole.TrimEnd("\"”’')]*") is [.., '.' or '!' or '?' or '…'];
        if (CodeOpening.IsMatch(line))
        {
            return LineShape.Code;
        }

        if (LogOpening.IsMatch(line) || (!endsSentence && whole.Length <= Reach && IsRow(line, words)))
        {
            return LineShape.Row;
        }

        var hasAddress = line.Contains("://", StringComparison.Ordinal);
        var isTagged = whole is ['<', .., '>'];
        var isWordy = words >= (endsSentence ? FewestSentenceWords : FewestProseWords)
            && (hasAddress || isTagged || line.CountAny(Signs) * CharactersPerSign <= line.Length);
        return (isWordy && (endsSentence || whole.Length > Reach)) ? LineShape.Prose
            : isTagged || hasAddress ? (isWordy ? LineShape.Prose : LineShape.Markup)
            : IsCode(line, isWordy, isIndented) ? LineShape.Code
            : isWordy ? LineShape.Prose
            : LineShape.Short;
    }

    private static bool IsCode(ReadOnlySpan<char> line, bool isWordy, bool isIndented) =>
        line[^1] is '{' or '}' or '(' or '[' or '\\'
        || (line[^1] == ';' && (!isWordy || line.ContainsAny('=', '(')))
        || (Statement.IsMatch(line) && (!isWordy || line.ContainsAny('(', '[', '=')))
        || (!isWordy && isIndented && line is not ['-' or '*' or '•' or '<' or (>= '0' and <= '9'), ..]);

    private static bool IsRow(ReadOnlySpan<char> line, int words) =>
        line.Contains('\t') || line.Count(" | ") >= FewestFields - 1 || line.Count("   ") >= FewestFields - 1
        || (line[0] != '<' && !line.Contains("://", StringComparison.Ordinal)
            && ((line.Count(": ") + line.Count('=') is var fields and >= FewestFields && fields * FewestProseWords > words)
                || (words >= FewestProseWords && line.CountAny(Digits) * CharactersPerDigit > line.Length)));
}
