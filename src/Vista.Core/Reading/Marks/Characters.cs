using System.Text.RegularExpressions;

namespace Vista.Reading;

/// <summary>Replaces the characters that stand for a plainer one, or for nothing.</summary>
internal static partial class Characters
{
    public const string Unusual = Spaces + LineEnds + Hyphens + Invisible + Superscripts + "\e\uE200";

    private const string Spaces = "\t" + Spacing.Spaces;
    private const string LineEnds = "\r\f\v\u0085\u2028\u2029";
    private const string Hyphens = "\u2010\u2011\u2212";
    private const string Invisible = "\u00AD\u200B\u200E\u200F\u2060\uFEFF";
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>
    /// Gets the pattern of a terminal's colour code, and of the citation that OpenAI's models put between private characters.
    /// </summary>
    [GeneratedRegex(@"\G(\e\[[\d;]{0,20}[A-Za-z]|\uE200[^\uE200\uE201]{0,300}\uE201)")]
    private static partial Regex Code { get; }

    public static int Replace(PlainWriter writer, int at)
    {
        var (text, character) = (writer.Text, writer.Text[at]);
        if (LineEnds.Contains(character))
        {
            var isBeforeLineFeed = at + 1 < text.Length && text[at + 1] == '\n';
            return isBeforeLineFeed ? writer.Replace(at, at + 1) : LineMarks.Remove(writer, writer.Replace(at, at + 1, "\n"));
        }

        if (Superscripts.Contains(character))
        {
            // After a number or a unit it is a power, and after a word a footnote.
            var isPower = char.IsAsciiDigit(text.At(at - 1)) || (char.IsLetter(text.At(at - 1)) && !char.IsLetter(text.At(at - 3)));
            return isPower ? at + 1 : writer.Replace(at, at + 1);
        }

        return Spaces.Contains(character) ? writer.Replace(at, at + 1, GroupsDigits(text, at) ? "," : " ")
            : Hyphens.Contains(character) ? writer.Replace(at, at + 1, "-")
            : writer.Replace(at, at + Math.Max(1, Code.Match(text, at).Length));
    }

    private static bool GroupsDigits(string text, int space) =>
        text[space] != '\t' && char.IsAsciiDigit(text.At(space - 1)) && space + 3 < text.Length
        && !text.AsSpan(space + 1, 3).ContainsAnyExceptInRange('0', '9') && !char.IsAsciiDigit(text.At(space + 4));
}
