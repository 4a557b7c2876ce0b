namespace Vista.Prompts;

/// <summary>Finds where the words to the model stop at the start of a section, and where they start again at its end.</summary>
/// <remarks>Only the first and the last lines are read, so the work does not grow with the material between them.</remarks>
internal static class Edges
{
    /// <summary>The most lines that are read past, in search of one that frames the material.</summary>
    private const int MostPassedLines = 8;

    private const int ShortLine = LineVoices.LongestLine / 4;
    private const int MiddlingLine = LineVoices.LongestLine / 2;

    /// <summary>Gives where the opening words end, and whether they announce material.</summary>
    /// <param name="document">The message.</param>
    /// <param name="section">The section.</param>
    /// <param name="isMaterial">Whether a label has said that this is material, so that only a frame is no part of it.</param>
    public static (int End, bool Announces) Head(Document document, TextSpan section, bool isMaterial)
    {
        var text = document.Text;
        var (end, announces, passed) = (section.Start, false, 0);
        foreach (var line in text.LinesOf(section))
        {
            var isRule = LineMarks.IsRule(text.Slice(line));
            var opensMaterial = (announces && (isRule || text[line.Start] == '#')) || PassageLabel.At(document, line) is { IsSure: true };
            if (opensMaterial || passed == MostPassedLines)
            {
                break;
            }

            if (isRule)
            {
                continue;
            }

            var (taken, voice) = LineVoices.Opening(document, line);
            var followsOpening = passed == 0 && !isMaterial;
            var isShortQuestion = voice.Has(Voice.Question) && line.Length <= MiddlingLine;
            var addresses = voice.MayAddress && (line.Length <= LineVoices.LongestLine || taken < line.End);
            if (voice.IsFrame || (followsOpening && addresses && (!announces || isShortQuestion)))
            {
                (end, announces, passed) = (taken, announces || voice.Announces, taken < line.End ? MostPassedLines : 0);
            }
            else if (isMaterial || announces)
            {
                break;
            }
            else if (followsOpening && end > section.Start && text.AsSpan(end..line.Start).Count('\n') <= 1)
            {
                end = line.End;
            }
            else if (line.Length > MiddlingLine || ++passed == MostPassedLines)
            {
                break;
            }
        }

        return (end, announces);
    }

    /// <summary>Gives where the closing words start, and whether they point back at material.</summary>
    public static (int Start, bool Announces) Tail(Document document, TextSpan section)
    {
        var text = document.Text;
        var (start, announces, passed, hasPassedText) = (section.End, false, 0, false);
        for (var line = text.LastLineOf(section); line.Length > 0; line = text.LastLineOf(TextSpan.Between(section.Start, line.Start)))
        {
            var hasAsked = start < section.End;
            if (LineMarks.IsRule(text.Slice(line)))
            {
                // After the last rule, one short line cannot be a passage like those before it.
                var isAsk = passed == 1 && !hasAsked && section.End - line.End < ShortLine && text[section.End - 1] != '.';
                return (isAsk ? line.End : start, announces);
            }

            var label = PassageLabel.At(document, line);
            var (taken, voice) = OpensPassage(label) ? (line.End, Voice.None) : LineVoices.Closing(document, line);
            var isLikeMaterial = hasAsked && line.Length > ShortLine && (announces || !IsQuestionAbove(text, line, start));
            var addresses = voice.IsFrame || (voice.MayAddress && !hasPassedText && !isLikeMaterial);
            if (addresses && !(label is null && IsUnderTitle(document, section, line)))
            {
                (start, passed, hasPassedText) = (taken, 0, false);
                announces |= voice.MayAddress && voice.HasFlag(Voice.Points | Voice.OfAText);
                if (taken > line.Start)
                {
                    break;
                }
            }
            else if (line.Length > MiddlingLine || label is { IsItem: false } || ++passed == MostPassedLines)
            {
                break;
            }
            else
            {
                // The options of a question, the items of a rule and a parting remark are passed on the way to it.
                hasPassedText |= label is null && !LineVoices.IsRemark(document, line);
            }
        }

        return (start, announces);
    }

    /// <summary>Tells whether a line is a question, and the closing words right under it only say how to answer.</summary>
    private static bool IsQuestionAbove(string text, TextSpan line, int closing) =>
        text[line.End - 1] == '?' && text.AsSpan(line.End..closing).Count('\n') == 1 && !text.Slice(text.LineAt(closing)).Contains('?');

    private static bool OpensPassage(PassageLabel? label) => label is { IsSure: true } or { IsHeading: true };

    private static bool IsUnderTitle(Document document, TextSpan section, TextSpan line) =>
        document.Text.LastLineOf(TextSpan.Between(section.Start, line.Start)) is { Length: > 0 and < PassageLabel.LongestTitle } above
        && document.Text.AsSpan(above.End..line.Start).Count('\n') == 1 && OpensPassage(PassageLabel.At(document, above));
}
