using System.Buffers;
using System.Text.RegularExpressions;

namespace Vista.Gaps;

/// <summary>A sentence that asks for a summary.</summary>
/// <param name="Span">Where it is in its message.</param>
/// <param name="Subject">Where it names what is to be summarized, unless it only points at it ("this", "the article").</param>
internal readonly record struct Instruction(TextSpan Span, TextSpan? Subject)
{
    /// <summary>This far from both ends of a message is the inside of a document, where only a sentence that points at a text counts.</summary>
    private const int Margin = 500;
    private const int MaxSentence = 300;

    private static readonly SearchValues<string> Cues = SearchValues.Create(
        [
            "summar", "tl;dr", "tldr", "tl; dr", "tl dr", "sum up", "sum it", "sum th", "recap", "condense", "distil", "boil ", "gist", "overview",
            "synops", "nutshell", "rundown", "digest", "abstract", "précis", "takeaway", "highlights", "key point", "main point", "main idea",
            "key fact", "key finding", "short version", "brief me",
        ],
        StringComparison.OrdinalIgnoreCase);

    private static readonly SearchValues<char> Stops = SearchValues.Create(".!?:\n\"“`<");

    /// <summary>Finds the first request in a message. Without one of the cues, that takes one vectorized pass.</summary>
    public static Instruction? Find(string text, bool isSystem)
    {
        // Deep in a system prompt, summarizing is one duty among many.
        var limit = isSystem ? Math.Min(text.Length, Margin) : text.Length;
        for (var from = 0; from < limit && text.AsSpan(from..limit).IndexOfAny(Cues) is >= 0 and var offset;)
        {
            var cue = from + offset;
            var (start, end) = (SentenceStart(text, cue), SentenceEnd(text, cue));
            var isInside = cue > Margin && cue < text.Length - Margin;
            if (Read(text, start, end, isSystem) is { } found && !(isInside && (found.Subject is not null || text[start - 1] != '\n')))
            {
                return found;
            }

            from = Math.Max(end, cue + 1);
        }

        return null;
    }

    private static Instruction? Read(string text, int start, int end, bool isSystem)
    {
        var sentence = text.AsSpan(start..end);
        var isAlone = start == 0 || text.AsSpan(end).IsWhiteSpace();
        if ((EndOf(Wordings.Request, sentence) ?? (isSystem ? EndOf(Wordings.Role, sentence) : null)
            ?? (isAlone ? EndOf(Wordings.Shorthand, sentence) : null)) is not { } wording)
        {
            return null;
        }

        // A document that opens with "Summary:" or "TL;DR:" and ends in a question wants that answered.
        if (start == 0 && sentence.EndsWith(':') && Wordings.Shorthand.IsMatch(sentence) && !Wordings.Request.IsMatch(sentence)
            && (sentence[0] is not ('t' or 'T') || text.AsSpan().TrimEnd().EndsWith('?')) && !text.AsSpan(end).IsWhiteSpace())
        {
            return null;
        }

        var rest = sentence[wording..];
        if (EndOf(Wordings.RunOn, rest) is { } pointer && !sentence.EndsWith(':'))
        {
            return new Instruction(new TextSpan(start, wording + pointer), null);
        }

        var points = Wordings.NoSubject.IsMatch(rest) || Wordings.Pointer.IsMatch(sentence);
        return new Instruction(new TextSpan(start, end - start), points ? null : new TextSpan(start + wording, rest.Length));
    }

    private static int? EndOf(Regex pattern, ReadOnlySpan<char> text)
    {
        var matches = pattern.EnumerateMatches(text);
        return matches.MoveNext() ? matches.Current.Index + matches.Current.Length : null;
    }

    private static int SentenceStart(string text, int cue)
    {
        var start = cue;
        while (start > Math.Max(0, cue - MaxSentence) && text[start - 1] != '\n'
            && !(start > 1 && text[start - 1] == ' ' && text[start - 2] is '.' or '!' or '?' or ':' or '"' or '”' or '>' or '`'))
        {
            start--;
        }

        return start;
    }

    private static int SentenceEnd(string text, int cue)
    {
        var limit = Math.Min(text.Length, cue + MaxSentence);
        for (var at = cue; at < limit && text.AsSpan(at..limit).IndexOfAny(Stops) is >= 0 and var offset; at++)
        {
            at += offset;
            if (text[at] is not ('.' or '!' or '?' or ':'))
            {
                return at;
            }

            if (at + 1 == text.Length || !(char.IsLetterOrDigit(text[at + 1]) || text[at + 1] == '/') || (text[at] == ':' && char.IsLetter(text[at + 1])))
            {
                return at + 1;
            }
        }

        return limit;
    }
}
