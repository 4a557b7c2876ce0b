using Vista.Prompts;

namespace Vista.Compression;

/// <summary>
/// Finds the short paragraphs at the ends of material that nothing closes off. "Today is Monday." reads as a passage does, and is an
/// instruction all the same. Keeping one that is not costs a few tokens.
/// </summary>
internal static class Frames
{
    private const int Longest = 240;

    public static IEnumerable<TextSpan> Of(Document document, TextSpan stretch)
    {
        var text = document.Text;
        var opening = text.Substring(stretch.Start, Math.Min(stretch.Length, 2 * Longest));
        var first = text.Trim(stretch with { Length = Math.Min(stretch.Length, opening.ParagraphEnd(0)) });
        if (text.AsSpan(0, stretch.Start).TrimEnd() is not [.., '>' or '`' or '"' or '-' or ':'] && MayFrame(first))
        {
            yield return first;
        }

        var last = text.Trim(TextSpan.Between(StartOfLastParagraph(text, stretch), stretch.End));
        if (text.AsSpan(stretch.End).TrimStart() is not ['<' or '`' or '"' or '-', ..] && last.Start >= first.End && MayFrame(last))
        {
            yield return last;
        }

        bool MayFrame(TextSpan paragraph) => paragraph.Length is > 0 and <= Longest && paragraph.Length < stretch.Length / 2
            && PassageLabel.At(document, text.LineAt(paragraph.Start)) is null or { IsSure: false, IsHeading: false, IsItem: false };
    }

    private static int StartOfLastParagraph(string text, TextSpan stretch)
    {
        var tail = text.AsSpan(Math.Max(stretch.Start, stretch.End - Longest - 3)..stretch.End);
        return Math.Max(tail.LastIndexOf("\n\n"), tail.LastIndexOf("\n\r\n")) is >= 0 and var blank
            ? stretch.End - tail.Length + blank
            : stretch.End;
    }
}
