using System.Buffers;

namespace Vista.Prompts;

/// <summary>A sentence that asks for a summary.</summary>
/// <param name="Span">Where it is in its message.</param>
/// <param name="Subject">Where it names what is to be summarized, unless it only points at it ("this", "the article").</param>
internal readonly record struct Instruction(TextSpan Span, TextSpan? Subject)
{
    /// <summary>
    /// This far from both ends of a message is the inside of a document, where only a sentence that points at a text counts.
    /// </summary>
    private const int Margin = 500;
    private const int MaxSentence = 300;

    private static readonly Phrasing Request = new("summary-request");
    private static readonly Phrasing Role = new("summarizer-role");
    private static readonly Phrasing Shorthand = new("summary-shorthand");
    private static readonly Phrasing Asking = new("shorthand-asks");
    private static readonly Phrasing RunOn = new("runs-into-source");
    private static readonly Phrasing NoSubject = new("names-no-subject");
    private static readonly Phrasing Pointer = new("points-at-source");

    private static readonly SearchValues<char> Stops = SearchValues.Create(":\n\"“`<");

    /// <summary>Finds the first request in a message. Without one of the cues, no pattern is run.</summary>
    public static Instruction? Find(Document message, bool isSystem)
    {
        var (text, cues) = (message.Text, CueSearch.Of(message.Language));

        // Deep in a system prompt, summarizing is one duty among many.
        var limit = isSystem ? Math.Min(text.Length, Margin) : text.Length;
        for (var from = 0; NextCue(text.AsSpan(0, limit), from, cues) is >= 0 and var cue;)
        {
            if (cue > 0 && char.IsAsciiLetter(text[cue - 1]))
            {
                from = cue + 1;
                continue;
            }

            var (start, end) = (StartOf(message, cue), EndOf(message, cue));
            var isInside = cue > Margin && cue < text.Length - Margin;
            if ((!isInside || text[start - 1] == '\n') && Read(message, start, end, isSystem) is { } found
                && !(isInside && found.Subject is not null))
            {
                return found;
            }

            from = Math.Max(end, cue + 1);
        }

        return null;
    }

    public static bool IsRequest(Document message, TextSpan sentence) =>
        CueSearch.Of(message.Language).IsIn(message.Text.Slice(sentence))
        && message.Language[Request].IsMatch(message.Text.Slice(sentence));

    /// <summary>
    /// Searches the two ends for every cue, and what lies between them for the commonest alone, which is many times faster.
    /// </summary>
    private static int NextCue(ReadOnlySpan<char> text, int from, CueSearch cues)
    {
        var tail = Math.Max(Margin, text.Length - Margin);
        return cues.FindAny(text, from, Margin)
            ?? cues.FindCommonest(text, from, tail)
            ?? cues.FindAny(text, Math.Max(from, tail), text.Length)
            ?? -1;
    }

    private static Instruction? Read(Document message, int start, int end, bool isSystem)
    {
        var (text, language) = (message.Text, message.Language);
        var sentence = text.AsSpan(start..end);
        var isAlone = start == 0 || text.AsSpan(end).IsWhiteSpace();
        if ((language[Request].Find(sentence)?.End ?? (isSystem ? language[Role].Find(sentence)?.End : null)
            ?? (isAlone ? language[Shorthand].Find(sentence)?.End : null)) is not { } wording)
        {
            return null;
        }

        // A document that opens with "Summary:" or "TL;DR:" and ends in a question wants that answered.
        if (start == 0 && sentence.EndsWith(':') && language[Shorthand].IsMatch(sentence) && !language[Request].IsMatch(sentence)
            && !language[Asking].IsMatch(sentence)
            && (sentence[0] is not ('t' or 'T') || text.AsSpan().TrimEnd().EndsWith('?')) && !text.AsSpan(end).IsWhiteSpace())
        {
            return null;
        }

        var rest = sentence[wording..];
        if (language[RunOn].Find(rest)?.End is { } pointer && !sentence.EndsWith(':'))
        {
            return new Instruction(new TextSpan(start, wording + pointer), null);
        }

        var points = language[NoSubject].IsMatch(rest) || language[Pointer].IsMatch(sentence);
        return new Instruction(new TextSpan(start, end - start), points ? null : new TextSpan(start + wording, rest.Length));
    }

    /// <summary>A request may follow a label, a quotation or a tag within its sentence.</summary>
    private static int StartOf(Document message, int cue)
    {
        var start = Statements.Last(message, new TextSpan(0, cue + 1), MaxSentence).Start;
        for (var at = cue; at > start + 1; at--)
        {
            if (message.Text[at - 1] == ' ' && message.Text[at - 2] is '"' or '”' or '>' or '`')
            {
                return at;
            }
        }

        return start;
    }

    /// <summary>Its text may follow at once, after a colon, in quotation marks or in a tag.</summary>
    private static int EndOf(Document message, int cue)
    {
        var text = message.Text;
        var end = Statements.First(message, TextSpan.Between(cue, text.Length), MaxSentence).End;
        for (var at = cue; text.AsSpan(at..end).IndexOfAny(Stops) is >= 0 and var offset; at++)
        {
            at += offset;
            if (text[at] != ':' || char.IsLetter(text.At(at + 1)))
            {
                return text[at] == ':' ? at + 1 : at;
            }
        }

        return end;
    }
}
