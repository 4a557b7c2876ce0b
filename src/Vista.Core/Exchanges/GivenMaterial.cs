using Vista.Prompts;

namespace Vista.Exchanges;

/// <summary>Tells material that an answer should rest on from the rest of what a layout takes for material.</summary>
internal static class GivenMaterial
{
    /// <summary>In an earlier turn, a shorter text that nothing marks as material is the user talking.</summary>
    private const int MinEarlierWords = 3 * Sources.MinDocumentWords;

    /// <summary>The lines of a stretch that are looked at to tell code from prose.</summary>
    private const int MostLines = 200;

    /// <summary>The share of code that material may have. Keywords or an indented ask beside a little code are a comment in it.</summary>
    private const double MostCode = 0.5, MostCodeAroundTheAsk = 0.1;

    /// <summary>Tells whether a stretch is given to answer from. An unmarked one must read as a text, beside a question.</summary>
    public static bool IsOffered(PromptLayout prompt, int message, Stretch stretch, Ask ask, bool isEarlier)
    {
        if (stretch.IsDeclared || prompt.Messages[message].Role == MessageRole.System)
        {
            return true;
        }

        var document = prompt.DocumentOf(message);
        var isOneOfSeveral = prompt[message].Passages.Length > 1;
        return SourceText.HasWords(document.Text.Slice(stretch.Span), isEarlier ? MinEarlierWords : Sources.MinDocumentWords)
            && (ask.IsWordedAsQuestion ? isOneOfSeveral || !SpeaksToTheModel(document, stretch.Span) : isOneOfSeveral && ask.HasSubject);
    }

    /// <summary>An answer about code explains it, in words that the code does not have.</summary>
    public static bool IsCode(PromptLayout prompt, IEnumerable<(int Message, Stretch Stretch)> material, Ask ask)
    {
        var (code, other) = (0L, 0L);
        foreach (var (message, stretch) in material.Union(prompt[ask.Message].Stretches.Select(stretch => (ask.Message, stretch))))
        {
            var (document, span) = (prompt.DocumentOf(message), stretch.Span);
            var (text, count) = (document.Text, 0);
            for (var line = text.LineAt(span.Start); line.Start < span.End && count++ < MostLines; line = text.LineAfter(line))
            {
                var within = text.Trim(TextSpan.Between(Math.Max(line.Start, span.Start), Math.Min(line.End, span.End)));
                var shape = within.Length == 0 ? LineShape.Short : ShapeOf(document, within);
                code += shape == LineShape.Code ? within.Length : 0;
                other += shape is LineShape.Prose or LineShape.Row ? within.Length : 0;
            }
        }

        var asked = prompt.Messages[ask.Message].Text.AsSpan(0, ask.Span.End);
        var isIndented = asked[(asked.LastIndexOf('\n') + 1)..] is [' ' or '\t', ..];
        return code > (ask.IsWordedAsQuestion && !isIndented ? MostCode : MostCodeAroundTheAsk) * (code + other);
    }

    private static bool SpeaksToTheModel(Document document, TextSpan span)
    {
        var opening = Voices.SentencesAt(document, span, atStart: true);
        return 3 * opening.Count(sentence => Voices.Of(document, sentence) is var voice
            && (voice.Has(Voice.OfTheTask) || (voice.Has(Voice.ToListener) && voice.Has(Voice.OfSpeaker | Voice.Order)))) >= opening.Count;
    }

    /// <summary>Indentation does not count, since data has it as often as code.</summary>
    private static LineShape ShapeOf(Document document, TextSpan line) => document.Blocks.Overlapping(line, block => block.Span) switch
    {
        [{ Kind: BlockKind.Code or BlockKind.Listing }, ..] => LineShape.Code,
        [] => LineShapes.Of(document.Text.Slice(line), isIndented: false),
        _ => LineShape.Row,
    };
}
