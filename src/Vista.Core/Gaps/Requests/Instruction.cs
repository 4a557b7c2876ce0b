using System.Buffers;
using System.Text.RegularExpressions;

namespace Vista.Gaps;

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
    private const int MaxCue = 16;

    // All ASCII, or the search is not vectorized: "cis" stands for "précis", and "s this" for "what’s this" with either apostrophe.
    private static readonly SearchValues<string> Cues = SearchValues.Create(
        [
            "summar", "tl;dr", "tldr", "tl; dr", "tl dr", "sum up", "sum it", "sum th", "recap", "condense", "distil", "boil ", "gist",
            "overview", "synops", "nutshell", "rundown", "digest", "abstract", "takeaway", "highlights", "key point", "main point",
            "key idea", "main idea", "key fact", "main fact", "key finding", "main finding", "short version", "brief me",
            "sumari", "summeri", "cis", "precis ", "abridge", "catch me up", "main argument", "main message", "important point",
            "cliff", "bottom line", "essence", "in short", "shorten th", "reduce this", "describe this", "describe the fol",
            "s this", "what is this", "key message", "key argument",
        ],
        StringComparison.OrdinalIgnoreCase);

    private static readonly SearchValues<string> CommonestCue = SearchValues.Create(["summar"], StringComparison.OrdinalIgnoreCase);
    private static readonly SearchValues<char> Stops = SearchValues.Create(".!?:\n\"“`<");

    /// <summary>Finds the first request in a message. Without one of the cues, no pattern is run.</summary>
    public static Instruction? Find(string text, bool isSystem)
    {
        // Deep in a system prompt, summarizing is one duty among many.
        var limit = isSystem ? Math.Min(text.Length, Margin) : text.Length;
        for (var from = 0; NextCue(text.AsSpan(0, limit), from) is >= 0 and var cue;)
        {
            if (cue > 0 && char.IsAsciiLetter(text[cue - 1]))
            {
                from = cue + 1;
                continue;
            }

            var (start, end) = (SentenceStart(text, cue), SentenceEnd(text, cue));
            var isInside = cue > Margin && cue < text.Length - Margin;
            if ((!isInside || text[start - 1] == '\n') && Read(text, start, end, isSystem) is { } found
                && !(isInside && found.Subject is not null))
            {
                return found;
            }

            from = Math.Max(end, cue + 1);
        }

        return null;
    }

    public static bool HasCue(ReadOnlySpan<char> text) => text.ContainsAny(Cues);

    /// <summary>
    /// Searches the two ends for every cue, and what lies between them for the commonest alone, which is many times faster.
    /// </summary>
    private static int NextCue(ReadOnlySpan<char> text, int from)
    {
        var tail = Math.Max(Margin, text.Length - Margin);
        return Search(text, from, Margin, Cues)
            ?? Search(text, from, tail, CommonestCue)
            ?? Search(text, Math.Max(from, tail), text.Length, Cues)
            ?? -1;
    }

    /// <summary>Finds a cue that starts between two offsets.</summary>
    private static int? Search(ReadOnlySpan<char> text, int from, int to, SearchValues<string> cues)
    {
        var offset = from < Math.Min(to, text.Length) ? text[from..Math.Min(text.Length, to + MaxCue)].IndexOfAny(cues) : -1;
        return offset >= 0 && from + offset < to ? from + offset : null;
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
            && !Wordings.Asking.IsMatch(sentence)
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

            if (at + 1 == text.Length || !(char.IsLetterOrDigit(text[at + 1]) || text[at + 1] == '/')
                || (text[at] == ':' && char.IsLetter(text[at + 1])))
            {
                return at + 1;
            }
        }

        return limit;
    }
}
