namespace Vista.Prompts;

/// <summary>Finds where the words to the model stop at the start of a section, and where they start again at its end.</summary>
/// <remarks>Only the first and the last lines are read, so the work does not grow with the material between them.</remarks>
internal static class Edges
{
    /// <summary>The most lines that are read past, in search of one that frames the material.</summary>
    private const int MostPassedLines = 8;

    /// <summary>A longer line is a paragraph of material, unless it opens as a frame does.</summary>
    private const int LongestLine = 700;

    /// <summary>Gives where the opening words end, and whether they announce material.</summary>
    /// <param name="document">The message.</param>
    /// <param name="section">The section.</param>
    /// <param name="isMaterial">Whether a label has said that this is material, so that only a frame is no part of it.</param>
    public static (int End, bool Announces) Head(Document document, TextSpan section, bool isMaterial)
    {
        var text = document.Text;
        var (end, announces, passed) = (section.Start, false, 0);
        for (var line = Clip(text.LineAt(section.Start), section); line.Start < section.End; line = Clip(text.LineAfter(line), section))
        {
            if (line.Length == 0 || LineMarks.IsRule(text.Slice(line)))
            {
                passed += line.Length > 0 && announces ? MostPassedLines : 0;
                continue;
            }

            if (passed >= MostPassedLines || PassageLabel.At(document, line) is { IsSure: true } || (announces && text[line.Start] == '#'))
            {
                break;
            }

            var (taken, voice) = Opening(document, line);
            var isNext = passed == 0 && !isMaterial && (!announces || (voice.Has(Voice.Question) && line.Length <= LongestLine / 2));
            if (voice.IsFrame || (isNext && voice.MayAddress && (line.Length <= LongestLine || taken < line.End)))
            {
                (end, announces, passed) = (taken, announces || voice.Announces, taken < line.End ? MostPassedLines : 0);
            }
            else if (passed == 0 && end > section.Start && !announces && !isMaterial && IsSameParagraph(text, end, line))
            {
                end = line.End;
            }
            else
            {
                passed += isMaterial || announces || line.Length > LongestLine / 2 ? MostPassedLines : 1;
            }
        }

        return (end, announces);
    }

    /// <summary>Gives where the closing words start.</summary>
    public static int Tail(Document document, TextSpan section)
    {
        var text = document.Text;
        var (start, passed, hasPassedText) = (section.End, 0, false);
        for (var end = section.End; end > section.Start && passed < MostPassedLines;)
        {
            var lineStart = section.Start + text.AsSpan(section.Start..end).LastIndexOf('\n') + 1;
            var line = text.Trim(TextSpan.Between(lineStart, end));
            end = lineStart - 1;
            if (line.Length == 0)
            {
                continue;
            }

            if (LineMarks.IsRule(text.Slice(line)))
            {
                // After the last rule, a short line cannot be a passage like those before it.
                return passed == 1 && start == section.End && section.End - line.End < LongestLine / 4 && text[section.End - 1] != '.' ? line.End : start;
            }

            var label = PassageLabel.At(document, line);
            var (taken, voice) = label is { IsSure: true } or { IsHeading: true } ? (line.End, Voice.None) : Closing(document, line);
            var isUnderTitle = PassageLabel.At(document, LineBefore(text, section, lineStart)) is { IsSure: true } or { IsHeading: true } && label is null
                && LineBefore(text, section, lineStart).Length < PassageLabel.LongestTitle;
            var hasAsked = start < section.End;
            if (!isUnderTitle && (voice.IsFrame || (!hasPassedText && voice.MayAddress && !(hasAsked && line.Length > LongestLine / 4))))
            {
                (start, passed, hasPassedText) = (taken, taken > line.Start ? MostPassedLines : 0, false);
            }
            else
            {
                // The options of a question, or the items of a rule, are passed on the way to it.
                var isItem = label is { IsItem: true };
                (passed, hasPassedText) = (passed + (line.Length > LongestLine / 2 || (label is not null && !isItem) ? MostPassedLines : 1), hasPassedText || !isItem);
            }
        }

        return start;
    }

    /// <summary>Gives how much of a line speaks to the model: all of it, unless it announces material and goes on with that.</summary>
    private static (int End, Voice Voice) Opening(Document document, TextSpan line)
    {
        var (end, all) = (line.Start, Voice.None);
        foreach (var sentence in Voices.SentencesAt(document, line, atStart: true))
        {
            var colon = document.Text.Slice(sentence).IndexOf(": ");
            if (colon > 0 && Voices.Of(document, sentence with { Length = colon + 1 }) is { MayAddress: true } lead && !lead.Has(Voice.OfTheTask)
                && lead.Has(Voice.Points | Voice.OfAText | Voice.OfSpeaker))
            {
                return (sentence.Start + colon + 1, all | lead | Voice.Points);
            }

            var voice = Voices.Of(document, sentence);
            if (!voice.MayAddress && (all.Announces || (all.MayAddress && line.End - end > LongestLine && !all.IsFrame)))
            {
                return all.Has(Voice.OfTheTask) && line.End - end < LongestLine / 2 ? (line.End, all) : (end, all);
            }

            if (!voice.MayAddress && !all.MayAddress && line.Length > LongestLine)
            {
                break;
            }

            (end, all) = (sentence.End, all | (voice.MayAddress ? voice : Voice.None));
        }

        return (line.End, all | (all.MayAddress && document.Text[line.End - 1] == ':' && all.Has(Voice.OfAText | Voice.OfSpeaker) ? Voice.Points : 0));
    }

    /// <summary>A line that ends in a question leads up to it, unless it is long or the question points back at it.</summary>
    private static (int Start, Voice Voice) Closing(Document document, TextSpan line)
    {
        var sentences = Voices.SentencesAt(document, line, atStart: false);
        var (start, all) = (line.End, Voice.None);
        for (var i = sentences.Count - 1; i >= 0 && Voices.Of(document, sentences[i]) is { MayAddress: true } voice; i--)
        {
            (start, all) = (sentences[i].Start, all | voice);
        }

        if (line.Length <= LongestLine && all == Voice.None && sentences.Count > 1 && Voices.Of(document, sentences[0]) is { IsFrame: true } first)
        {
            return (line.Start, first);
        }

        return (line.Length > LongestLine || all.HasFlag(Voice.Points | Voice.OfAText) ? start : line.Start, all);
    }

    private static TextSpan LineBefore(string text, TextSpan section, int lineStart) => lineStart <= section.Start
        ? default
        : text.Trim(TextSpan.Between(section.Start + text.AsSpan(section.Start..(lineStart - 1)).LastIndexOf('\n') + 1, lineStart));

    private static bool IsSameParagraph(string text, int end, TextSpan line) => text.AsSpan(end..line.Start).Count('\n') <= 1;

    private static TextSpan Clip(TextSpan line, TextSpan section) => TextSpan.Between(line.Start, Math.Max(line.Start, Math.Min(line.End, section.End)));
}
