using System.Text.RegularExpressions;

namespace Vista.Reading;

/// <summary>Finds the output of programs that quote a file line by line: conflicts and edit blocks, diffs, grep, and ls.</summary>
internal static partial class Listings
{
    /// <summary>How far a diff without a header is followed in search of the line that it adds. A list has dashes too.</summary>
    private const int MostRemovedLines = 8;

    /// <summary>Gets the pattern of <c>notes.md:12:</c> and <c>notes.md-13-</c>, of <c>cat -n</c>, and of a file's permissions.</summary>
    [GeneratedRegex(@"^([\w./\\@~-]{1,200}[./\\][\w-]{1,40}(:\d+[:-]|-\d+-(?!\d)|:(?=\p{L}))|[A-Za-z]{4,20}:\d+:(?!\d\d\b)"
        + @"|\d{1,6}(→| \| |:(?=\p{L})|-(?=\p{Lu}\p{Ll}+ )|\t)|[-dl]r[-w][-xs][-r][-w][-xs][-r][-w][-xt])")]
    private static partial Regex QuotedLine { get; }

    public static Block? Find(string text, TextSpan line)
    {
        var end = text.Slice(line) switch
        {
            var opener when opener.StartsWith("<<<<<<<") => text.Find('\n', text.Find("\n>>>>>>>", line.Start) + 1),
            var opener when opener.StartsWith("*** Begin Patch") => text.Find('\n', text.Find("\n*** End Patch", line.Start) + 1),
            _ when OpensDiff(text, line) => text.EndOfLines(line, IsOfDiff),
            var first when IsQuotedLine(first) => text.EndOfLines(line, IsQuotedLine),
            _ => line.Start,
        };
        return end > line.Start ? new Block(BlockKind.Listing, TextSpan.Between(line.Start, end)) : null;
    }

    private static bool OpensDiff(string text, TextSpan line) => text.Slice(line) switch
    {
        ['@', '@', ' ', '-', ..] => true,
        ['-', ..] => RemovesThenAdds(text, line),
        ['<', ' ', ..] => true,
        var header => header.StartsWith("diff --git "),
    };

    private static bool RemovesThenAdds(string text, TextSpan line)
    {
        var next = text.Find('\n', line.End) + 1;
        for (var removed = 1; removed < MostRemovedLines && text.At(next) == '-'; removed++)
        {
            next = text.Find('\n', next) + 1;
        }

        return text.At(next) == '+';
    }

    private static bool IsOfDiff(ReadOnlySpan<char> line) =>
        line is ['+' or '-' or '<' or '>' or ' ' or '@' or '\\', ..] || line.StartsWith("index ") || line.StartsWith("diff ");

    // A first word of letters alone, which is how prose starts, is none of these.
    private static bool IsQuotedLine(ReadOnlySpan<char> line) =>
        line.IndexOf(' ') is var space && (space < 0 ? line : line[..space]) is var first
        && (first.ContainsAny(':', '-', '→') || first is [>= '0' and <= '9', ..]) && QuotedLine.IsMatch(line.TrimStart());
}
