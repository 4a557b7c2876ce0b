namespace Vista.Prompts;

/// <summary>Tells how much of a line speaks to the model, and how.</summary>
internal static class LineVoices
{
    /// <summary>A longer line is a paragraph of material, unless it opens as a frame does.</summary>
    public const int LongestLine = 700;

    private const int LongestRemark = 60;

    private static readonly Phrasing PartingRemark = new("parting-remark");

    /// <summary>Gives where that ends: with the line, unless it announces material and goes on with that.</summary>
    public static (int End, Voice Voice) Opening(Document document, TextSpan line)
    {
        var (end, all) = (line.Start, Voice.None);
        foreach (var sentence in Voices.SentencesAt(document, line, atStart: true))
        {
            if (LeadIn(document, sentence) is { } lead)
            {
                return (lead.End, all | lead.Voice | Voice.Points);
            }

            var (voice, rest) = (Voices.Of(document, sentence), line.End - end);
            if (voice.MayAddress)
            {
                all |= voice;
            }
            else if (all.Announces || (all.MayAddress && !all.IsFrame && rest > LongestLine))
            {
                return (all.Has(Voice.OfTheTask) && rest < LongestLine / 2 ? line.End : end, all);
            }
            else if (!all.MayAddress && line.Length > LongestLine)
            {
                break;
            }

            end = sentence.End;
        }

        var introduces = all.MayAddress && document.Text[line.End - 1] == ':' && all.Has(Voice.OfAText | Voice.OfSpeaker);
        return (line.End, introduces ? all | Voice.Points : all);
    }

    /// <summary>Gives where that starts. A line leads up to its closing question, unless it is long or the question points back.</summary>
    public static (int Start, Voice Voice) Closing(Document document, TextSpan line)
    {
        var sentences = Voices.SentencesAt(document, line, atStart: false);
        var (start, all) = (line.End, Voice.None);
        while (sentences is [.., var before, var last] && IsRemark(document, last)
            && (document.Text[before.End - 1] == '?' || IsRemark(document, before)))
        {
            sentences.RemoveAt(sentences.Count - 1);
        }

        for (var i = sentences.Count - 1; i >= 0 && Voices.Of(document, sentences[i]) is { MayAddress: true } voice; i--)
        {
            (start, all) = (sentences[i].Start, all | voice);
        }

        if (line.Length > LongestLine || all.HasFlag(Voice.Points | Voice.OfAText))
        {
            return (start, all);
        }

        return (line.Start, all == Voice.None && sentences.Count > 1 && Voices.Of(document, sentences[0]) is { IsFrame: true } first
            ? first
            : all);
    }

    /// <summary>Tells whether it is no more than "Thanks!" or "One sentence only.", which follow a question and are no orders.</summary>
    public static bool IsRemark(Document document, TextSpan words) =>
        words.Length <= LongestRemark && document.Language[PartingRemark].IsMatch(document.Text.Slice(words));

    /// <summary>Finds the words before a colon that hand over a text, as in "Grade my essay: Once upon a time".</summary>
    private static (int End, Voice Voice)? LeadIn(Document document, TextSpan sentence)
    {
        var length = document.Text.Slice(sentence).IndexOf(": ") + 1;
        var voice = length > 1 ? Voices.Of(document, sentence with { Length = length }) : Voice.None;
        var handsOver = voice.MayAddress && !voice.Has(Voice.OfTheTask) && voice.Has(Voice.Points | Voice.OfAText | Voice.OfSpeaker);
        return handsOver ? (sentence.Start + length, voice) : null;
    }
}
