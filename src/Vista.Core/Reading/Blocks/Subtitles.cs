using System.Text.RegularExpressions;

namespace Vista.Reading;

/// <summary>Finds what WebVTT and SubRip files have besides their words.</summary>
internal static partial class Subtitles
{
    private const int LongestIdentifier = 60;

    [GeneratedRegex(@"^[\d:.,]{5,12} ?--> ?[\d:.,]{5,12}")]
    private static partial Regex Times { get; }

    public static Block? Find(string text, TextSpan line)
    {
        var written = text.Slice(line);
        if (written.TrimStart('\uFEFF').StartsWith("WEBVTT"))
        {
            return new Block(BlockKind.Cue, line);
        }

        // A cue may have a number or an identifier on the line before its times.
        var times = written.Length <= LongestIdentifier && !written.Contains(' ') && written.ContainsAnyInRange('0', '9')
            && !IsTimes(written)
            ? text.LineAfter(line)
            : line;
        return IsTimes(text.Slice(times)) ? new Block(BlockKind.Cue, TextSpan.Between(line.Start, times.End)) : null;
    }

    /// <summary>
    /// A sentence runs on from cue to cue, so only a line break stays. The starting time stays too, for an answer to cite.
    /// </summary>
    public static void Write(TextSpan cue, PlainWriter writer)
    {
        var text = writer.Text;
        var before = text.AsSpan(writer.Rewrite.Position..cue.Start).TrimEnd();
        var start = writer.Rewrite.Position + before.Length;
        var times = cue.Start + text.Slice(cue).LastIndexOf('\n') + 1;
        if (before is [] or [.., '.' or '?' or '!'] && text.AsSpan(times..cue.End).IndexOfAny('.', ',') is > 0 and var length)
        {
            writer.Mark(writer.Replace(start, times, PlainWriter.Stop), times + length, WordTraits.Aside);
            writer.Replace(times + length, cue.End, PlainWriter.Stop);
        }
        else
        {
            writer.Replace(start, cue.End);
        }
    }

    private static bool IsTimes(ReadOnlySpan<char> line) => line is [>= '0' and <= '9', ..] && Times.IsMatch(line);
}
