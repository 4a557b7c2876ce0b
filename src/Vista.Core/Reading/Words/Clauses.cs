using System.Buffers;

namespace Vista.Reading;

/// <summary>Gathers words into sentences, and divides those into clauses by punctuation and conjunctions.</summary>
internal static class Clauses
{
    // Text without punctuation is cut at these lengths, which bounds all work that is done by clause or by sentence.
    private const int MaxClauseWords = 40;
    private const int MaxSentenceWords = 120;

    private const int MaxLabelWords = 5;

    private static readonly SearchValues<char> BeforeCapital = SearchValues.Create(":;\"“‘'`|([*—–");
    private static readonly SearchValues<char> Separators = SearchValues.Create(",;:()[]{}|—");

    public static List<Sentence> Divide(string text, Span<Word> words)
    {
        List<Sentence> sentences = [];
        var (sentenceStart, clause, clauseStart, tokenSentence) = (0, 0, 0, 0);
        for (var i = 0; i < words.Length; i++)
        {
            ref var word = ref words[i];
            var gap = text.AsSpan((i == 0 ? 0 : words[i - 1].Span.End)..word.Span.Start);
            var leavesHeading = i > 0 && words[i - 1].Is(WordTraits.Heading) != word.Is(WordTraits.Heading);
            if (word.Sentence != tokenSentence || leavesHeading || i - sentenceStart == MaxSentenceWords)
            {
                sentences.Add(new Sentence(sentenceStart, i));
                (sentenceStart, tokenSentence) = (i, word.Sentence);
            }

            var isMarked = gap is not [' '] && !(gap.Length == 1 && i > 0 && words[i - 1].Is(word.Traits & WordTraits.HasDigit));
            word.Traits |= i == sentenceStart || (isMarked && gap.ContainsAny(BeforeCapital)) ? WordTraits.Initial : WordTraits.None;
            if (i == sentenceStart || word.Is(WordTraits.StartsClause) || i - clauseStart == MaxClauseWords
                || (isMarked && (gap.ContainsAny(Separators) || gap is " - " or " – " or " -- ")))
            {
                (clause, clauseStart) = (clause + 1, i);
            }

            if (isMarked && gap is [':', _, ..]
                && (i == sentenceStart ? sentences is [.., var last] ? last.First : i : sentenceStart) is var from)
            {
                MarkLabel(words[from..i]);
            }

            (word.Sentence, word.Clause) = (sentences.Count, clause);
        }

        if (!words.IsEmpty)
        {
            sentences.Add(new Sentence(sentenceStart, words.Length));
        }

        return sentences;
    }

    /// <summary>A few words before a colon, with no verb among them, are a label or a speaker's name. A time may stand first.</summary>
    private static void MarkLabel(Span<Word> opening)
    {
        while (opening is [var first, ..] && first.Is(WordTraits.Aside))
        {
            opening = opening[1..];
        }

        if (opening.Length > MaxLabelWords)
        {
            return;
        }

        foreach (ref readonly var word in opening)
        {
            if (word.Is(WordTraits.Auxiliary | WordTraits.Key | WordTraits.Value))
            {
                return;
            }
        }

        foreach (ref var word in opening)
        {
            word.Traits |= WordTraits.Label;
        }
    }
}
