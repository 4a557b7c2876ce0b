using System.Text.RegularExpressions;

namespace Vista.Prompts;

/// <summary>What opens a line that may open a passage. Templates differ, but each gives all its passages labels of one shape.</summary>
/// <param name="Shape">The label without its number or its file name.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Number">Its number, or -1.</param>
/// <param name="IsSure">Whether nothing but a passage is labelled so.</param>
internal readonly partial record struct PassageLabel(string Shape, int End, int Number, bool IsSure)
{
    public const int LongestTitle = 200;
    public const string FileShape = "file";

    private const string Item = "-";
    private const int Longest = 160;
    private const int LatestNumber = 32;

    private static readonly WordFlags Nouns = new(("passage-nouns", 1));

    public bool IsHeading => Shape[0] == '#';

    /// <summary>Gets whether it is a bullet, or the number or letter of a list.</summary>
    public bool IsItem => Shape is Item or "0.";

    /// <summary>Gets the pattern of "[1]", "Document 1:", "### Source #2", "[doc3]" and "--- Result 4 ---".</summary>
    [GeneratedRegex(@"^(?<marks>[#*=\[(<\s-]{0,12})((?<noun>[A-Za-z]{2,20})([ _-](?<noun>[A-Za-z]{2,20}))?[\s:#\[(_=-]{0,3})?"
        + @"(?<number>\d{1,4})(?<close>[\])>*]{0,3})( of \d+)?([:.]\**(?!\d)|\s[=-]{3,}|\s[-–—|](?=\s))?")]
    private static partial Regex Numbered { get; }

    [GeneratedRegex(@"^(\[[\w ./\\-]{1,120}\.\w{2,5}(#[\w=-]+)?\]:?"
        + @"|[\w./\\-]{1,120}\.[a-z]{2,5}(#[\w=-]+)?:(?=\s)|https?://\S+(?=:\s|$))")]
    private static partial Regex File { get; }

    [GeneratedRegex(@"^[-*\[(\s├└─]{0,4}[A-Za-z][\w-]{1,24}( [\w-]{1,16})?\**:\**(?=\s|$)")]
    private static partial Regex Key { get; }

    public static PassageLabel? At(Document document, TextSpan line)
    {
        var text = document.Text.AsSpan(line.Start, Math.Min(line.Length, Longest));
        var mayBeNumbered = text[..Math.Min(text.Length, LatestNumber)].ContainsAnyInRange('0', '9')
            && (!char.IsAsciiLetter(text[0]) || HasNoun(document, text));
        if (mayBeNumbered && OfNumber(document, line, Numbered.Match(text.ToString())) is { } numbered)
        {
            return numbered;
        }

        var (hasMark, level) = (text is ['[', ..] || MayHaveKey(text), text.Length - text.TrimStart('#').Length);
        var (shape, length) = text switch
        {
            ['#', ..] => (new string('#', level), level),
            _ when hasMark && LengthOf(File, text) is > 0 and var file => (FileShape, file),
            _ when hasMark && LengthOf(Key, text) is > 0 and var key => (text[..key].ToString(), key),
            ['-' or '*' or '•', ' ', ..] => (Item, 1),
            [>= 'A' and <= 'H' or >= 'a' and <= 'h', '.' or ')', ' ', ..] or ['(', _, ')', ..] => (Item, 2),
            _ => (null, 0),
        };
        return shape is null ? null : new PassageLabel(shape, line.Start + length, -1, IsSure: shape == FileShape);
    }

    /// <summary>Finds the first line of a stretch that has a sure label, if a later line has the next.</summary>
    public static int? FirstOfSeveral(Document document, TextSpan stretch)
    {
        Dictionary<string, (int Start, int Number)>? firsts = null;
        foreach (var line in document.Text.LinesOf(stretch))
        {
            if (At(document, line) is { IsSure: true } label && !(firsts ??= []).TryAdd(label.Shape, (line.Start, label.Number))
                && firsts[label.Shape] is var (start, number) && (label.Number > number || number < 0))
            {
                return start;
            }
        }

        return null;
    }

    private static PassageLabel? OfNumber(Document document, TextSpan line, Match match)
    {
        if (!match.Success)
        {
            return null;
        }

        var (marks, noun, isClosed) = (match.Groups["marks"].Value.Trim(), match.Groups["noun"], match.Groups["close"].Length > 0);
        var (end, number) = (line.Start + match.Length, int.Parse(match.Groups["number"].ValueSpan, provider: null));
        if (noun.Success)
        {
            var isPassage = noun.Captures.Any(word => Nouns.In(document.Language).Of(word.ValueSpan) != 0);
            return isPassage ? new PassageLabel($"{marks}{noun.Value} 0".TrimStart('#'), end, number, IsSure: true) : null;
        }

        return marks is [.., '['] && isClosed ? new PassageLabel("[0]", end, number, IsSure: true)
            : marks is not ['#', ..] && (isClosed || match.ValueSpan is [.., '.']) ? new PassageLabel("0.", end, number, IsSure: false)
            : null;
    }

    /// <summary>Tells whether one of the first two words is a passage's noun, which spares most prose the pattern.</summary>
    private static bool HasNoun(Document document, ReadOnlySpan<char> line)
    {
        for (var (words, at) = (0, 0); words < 2 && char.IsAsciiLetter(line[at]); words++)
        {
            var start = at;
            while (at < line.Length - 1 && char.IsAsciiLetter(line[at]))
            {
                at++;
            }

            if (at > start && Nouns.In(document.Language).Of(line[start..at]) != 0)
            {
                return true;
            }

            at = Math.Min(at + 1, line.Length - 1);
        }

        return false;
    }

    /// <summary>Tells whether a colon comes before a third word does, which spares most prose two patterns.</summary>
    private static bool MayHaveKey(ReadOnlySpan<char> line) =>
        line.IndexOf(':') is >= 0 and var colon && (!char.IsAsciiLetter(line[0]) || line[..colon].Count(' ') <= 1);

    private static int LengthOf(Regex pattern, ReadOnlySpan<char> text)
    {
        var matches = pattern.EnumerateMatches(text);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }
}
