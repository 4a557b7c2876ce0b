using System.Buffers;

namespace Vista.Prompts;

/// <summary>Picks the ask out of what a user's message says to the model.</summary>
internal static class AskFinder
{
    /// <summary>The most lines that are tried at each end of a stretch.</summary>
    private const int MostLines = 12;

    private const int LongestLeadIn = 60;
    private const int LongestQuestion = 300;

    private static readonly SearchValues<char> Punctuation = SearchValues.Create("-=*_─—#~`\"'{}[]()<>.,;: ");

    /// <summary>How likely a line is to be the ask, from least to most.</summary>
    private enum Rank
    {
        UnderInstructions,
        Frame,
        Task,

        /// <summary>It opens or closes the message and is not about the answer, as the keywords of a search are not.</summary>
        Subject,

        LongQuestion,
        Question,
    }

    /// <summary>Finds the ask, and gives it a stretch of its own.</summary>
    public static Ask? Find(int message, Document document, List<Stretch> stretches)
    {
        var index = stretches.FindLastIndex(stretch => stretch.Role == StretchRole.Ask);
        if (index < 0 && !stretches.Exists(stretch => stretch.IsGiven))
        {
            // With nothing to work on, all that the user wrote last is the ask.
            index = stretches.FindLastIndex(stretch => stretch is { Role: StretchRole.Instruction, IsDeclared: false });
            index = index < 0 ? stretches.FindLastIndex(stretch => stretch.Role == StretchRole.Instruction) : index;
        }

        var span = index >= 0 ? stretches[index].Span : default;
        if (index < 0 && Best(document, stretches) is { } best)
        {
            (index, span) = (best.Index, WithoutFrame(document, best.Line));
        }

        if (index < 0)
        {
            return null;
        }

        var whole = stretches[index];
        Stretch[] parts =
        [
            whole with { Span = document.Text.Trim(TextSpan.Between(whole.Span.Start, span.Start)) },
            whole with { Role = StretchRole.Ask, Span = span },
            whole with { Span = document.Text.Trim(TextSpan.Between(span.End, whole.Span.End)) },
        ];
        stretches.RemoveAt(index);
        stretches.InsertRange(index, parts.Where(part => part.Span.Length > 0));
        return new Ask(message, document, span);
    }

    /// <summary>Of lines of one rank the last wins, so the search goes backwards and ends at a question.</summary>
    private static (int Index, TextSpan Line)? Best(Document document, List<Stretch> stretches)
    {
        var (best, highest) = (((int, TextSpan)?)null, Rank.UnderInstructions);
        for (var index = stretches.Count - 1; index >= 0 && highest < Rank.Question; index--)
        {
            var lines = stretches[index].Role == StretchRole.Instruction ? LinesOf(document.Text, stretches[index].Span) : [];
            for (var i = lines.Count - 1; i >= 0 && highest < Rank.Question; i--)
            {
                if (i < MostLines || i >= lines.Count - MostLines)
                {
                    var isAtEnd = (i == 0 && index == 0) || (i == lines.Count - 1 && index == stretches.Count - 1);
                    var rank = RankOf(document, lines[i], isAtEnd, stretches[index].IsDeclared);
                    (best, highest) = best is null || rank > highest ? ((index, lines[i]), rank) : (best, highest);
                }
            }
        }

        return best;
    }

    private static Rank RankOf(Document document, TextSpan line, bool isAtEnd, bool isDeclared) => Voices.OfAll(document, line) switch
    {
        var voice when voice.Has(Voice.Question) => line.Length <= LongestQuestion ? Rank.Question : Rank.LongQuestion,
        _ when isDeclared => Rank.UnderInstructions,
        _ when AfterFrame(document, line) is not null => Rank.Subject,
        var voice when isAtEnd && !voice.IsFrame && (voice.Has(Voice.Order) || !voice.Has(Voice.ToListener))
            && PassageLabel.At(document, line) is not ({ IsItem: true } or { IsHeading: true }) => Rank.Subject,
        var voice => voice.Has(Voice.Order) && !voice.Has(Voice.OfTheTask) ? Rank.Task : Rank.Frame,
    };

    /// <summary>Gives the lines that have words. One that was only wrapped goes on with the next.</summary>
    private static List<TextSpan> LinesOf(string text, TextSpan stretch)
    {
        List<TextSpan> lines = [];
        foreach (var line in text.LinesOf(stretch))
        {
            if (lines is [.., var above] && char.IsLetter(text[above.End - 1]) && char.IsLower(text[line.Start])
                && text.AsSpan(above.End..line.Start) is "\n" or "\r\n" or " \n")
            {
                lines[^1] = TextSpan.Between(above.Start, line.End);
            }
            else if (text.Slice(line).ContainsAnyExcept(Punctuation))
            {
                lines.Add(line);
            }
        }

        return lines;
    }

    /// <summary>Takes "Answer from the documents:" and "Cite your sources." off a question.</summary>
    private static TextSpan WithoutFrame(Document document, TextSpan line)
    {
        var own = Sentences.In(document, line).FindAll(sentence => Voices.Of(document, sentence) is var voice
            && (!voice.IsFrame || voice.Has(Voice.Question) || AfterFrame(document, sentence) is not null));
        return own.Count == 0 ? line : TextSpan.Between((AfterFrame(document, own[0]) ?? own[0]).Start, own[^1].End);
    }

    private static TextSpan? AfterFrame(Document document, TextSpan sentence)
    {
        var length = document.Text.Slice(sentence).IndexOf(": ") + 1;
        var lead = length > 1 ? Voices.Of(document, sentence with { Length = length }) : Voice.None;
        var leadsToQuestion = lead.Has(Voice.Order | Voice.OfSpeaker) && length <= LongestLeadIn && document.Text[sentence.End - 1] == '?';
        return lead.IsFrame || leadsToQuestion ? document.Text.Trim(TextSpan.Between(sentence.Start + length, sentence.End)) : null;
    }
}
