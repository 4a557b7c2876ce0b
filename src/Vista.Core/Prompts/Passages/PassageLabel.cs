using System.Buffers;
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
    private static readonly SearchValues<char> Letters = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    public bool IsHeading => Shape[0] == '#';

    /// <summary>Gets whether it is a bullet, or the number or letter of a list.</summary>
    public bool IsItem => Shape is Item or "0.";

    /// <summary>Gets the pattern of "[1]", "Document 1:", "### Source #2", "[doc3]" and "--- Result 4 ---".</summary>
    [GeneratedRegex(@"^[#*=\[(<\s-]{0,12}([A-Za-z]{2,20}([ _-][A-Za-z]{2,20})?[\s:#\[(_=-]{0,3})?"
        + @"[0-9]{1,4}[\])>*]{0,3}( of \d+)?([:.]\**(?!\d)|\s[=-]{3,}|\s[-–—|](?=\s))?")]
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
        if (mayBeNumbered && LengthOf(Numbered, text) is > 0 and var written && OfNumber(document, line.Start, text[..written]) is { } numbered)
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

    /// <summary>Takes a match of <see cref="Numbered"/> apart: marks, nouns, the number, and what closes it.</summary>
    private static PassageLabel? OfNumber(Document document, int start, ReadOnlySpan<char> label)
    {
        var opening = label[..label.IndexOfAnyInRange('0', '9')];
        var closing = label[opening.Length..].TrimStart("0123456789");
        var (end, number) = (start + label.Length, int.Parse(label[opening.Length..^closing.Length], provider: null));
        if (opening.IndexOfAny(Letters) is >= 0 and var first)
        {
            var nouns = opening[first..(opening.LastIndexOfAny(Letters) + 1)];
            var last = nouns[(nouns.LastIndexOfAnyExcept(Letters) + 1)..];
            var isPassage = IsNoun(document, last) || (last.Length < nouns.Length && IsNoun(document, nouns[..^(last.Length + 1)]));
            return isPassage ? new PassageLabel($"{opening[..first].Trim().TrimStart('#')}{last} 0", end, number, IsSure: true) : null;
        }

        var isClosed = closing is [']' or ')' or '>' or '*', ..];
        return opening.Trim() is [.., '['] && isClosed ? new PassageLabel("[0]", end, number, IsSure: true)
            : opening.Trim() is not ['#', ..] && (isClosed || label is [.., '.']) ? new PassageLabel("0.", end, number, IsSure: false)
            : null;
    }

    private static bool IsNoun(Document document, ReadOnlySpan<char> word) => Nouns.In(document.Language).Of(word) != 0;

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

            if (at > start && IsNoun(document, line[start..at]))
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
