using System.Buffers;

namespace Vista.Gaps;

/// <summary>Divides a passage into sentences and clauses, by punctuation and conjunctions.</summary>
internal static class Clauses
{
    // Text without punctuation is cut at these lengths, which bounds all work that is done by clause or by sentence.
    private const int MaxClauseWords = 40;
    private const int MaxSentenceWords = 120;
    private const int FullLine = 60;

    private static readonly SearchValues<char> BeforeCapital = SearchValues.Create("\n:\"“‘'`|([*—–");
    private static readonly SearchValues<char> Separators = SearchValues.Create(",;:()[]{}|—");

    private enum Break
    {
        None,
        Clause,
        Sentence,
    }

    public static void Mark(Passage passage)
    {
        var words = passage.Words;
        var text = passage.Text.AsSpan();
        var (sentence, sentenceStart, clause, clauseStart, end) = (0, 0, 0, 0, 0);
        for (var i = 0; i < words.Length; i++)
        {
            ref var word = ref words[i];
            var gap = text[end..word.Span.Start];
            end = word.Span.End;
            var found = i == 0 || i - sentenceStart == MaxSentenceWords
                ? Break.Sentence
                : gap is [' '] ? Break.None : BreakAt(passage, i, gap);
            if (found == Break.Sentence || (gap is not [' '] && gap.ContainsAny(BeforeCapital)))
            {
                word.Traits |= WordTraits.Initial;
            }

            if (found != Break.None || word.Is(WordTraits.StartsClause) || i - clauseStart == MaxClauseWords)
            {
                (clause, clauseStart) = (clause + 1, i);
            }

            (sentence, sentenceStart) = found == Break.Sentence ? (sentence + 1, i) : (sentence, sentenceStart);
            (word.Sentence, word.Clause) = (sentence, clause);
        }
    }

    private static Break BreakAt(Passage passage, int index, ReadOnlySpan<char> gap)
    {
        if (gap.Length == 1 && passage.Has(index - 1, WordTraits.HasDigit) && passage.Has(index, WordTraits.HasDigit) && gap[0] != '\n')
        {
            return Break.None;
        }

        if ((gap.Contains('\n') && !IsWrapped(passage, index, gap)) || gap.ContainsAny("!?。")
            || (gap.Contains('.') && !IsAbbreviated(passage, index - 1)))
        {
            return Break.Sentence;
        }

        return gap.ContainsAny(Separators) || gap is " - " or " – " or " -- " ? Break.Clause : Break.None;
    }

    /// <summary>Tells a line that was wrapped from a heading or an item of a list.</summary>
    private static bool IsWrapped(Passage passage, int index, ReadOnlySpan<char> gap)
    {
        var end = passage.Words[index - 1].Span.End;
        var isFull = end >= FullLine && !passage.Text.AsSpan(end - FullLine, FullLine).Contains('\n');
        return gap.Trim(" ,\r") is "\n"
            && (char.IsLower(passage.TextOf(index)[0]) || (isFull && !passage.Before(index + 1).ContainsAny(":.)")));
    }

    private static bool IsAbbreviated(Passage passage, int index) =>
        passage.Has(index, WordTraits.Abbreviation)
        || (passage.Has(index, "no") && passage.Has(index + 1, WordTraits.HasDigit))
        || (passage.TextOf(index) is [>= 'A' and <= 'Z'] or [>= 'A', '.', _] && !passage.Has(index + 1, WordTraits.Grammar));
}
