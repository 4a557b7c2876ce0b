using System.Buffers;
using Vista.Scoring;

namespace Vista.Stripping;

/// <summary>Picks, of the words that no rule keeps, the least important ones up to the level's share of their paragraph.</summary>
internal sealed class WordChooser(Scorer scorer)
{
    // The low tier ends at a relevance of 0.2, and relevance is the cube root of this share of the highest score.
    private const float LowTier = 0.008f;

    /// <summary>Marks the words that go, and gives their number.</summary>
    public int Choose(Draft draft, Range paragraph, StripLevel level)
    {
        var words = draft.Words[paragraph];
        if (!HasCandidate(words))
        {
            return 0;
        }

        var map = scorer.ScoreBriefly(draft.Text, new ArraySegment<TextSpan>(draft.Document.Spans)[paragraph]);
        var scores = map.Scores;
        var queue = ArrayPool<long>.Shared.Rent(words.Length);
        var count = 0;
        for (var i = 0; i < words.Length; i++)
        {
            ref var word = ref words[i];
            if (word.IsCandidate && (word.Is(WordKind.Dropped) || scores[i] < LowTier * map.HighestScore))
            {
                // The bits of a float that is not negative sort as the float does; the index breaks ties.
                queue[count++] = ((long)BitConverter.SingleToInt32Bits(word.Is(WordKind.Dropped) ? 0 : scores[i]) << 32) | (uint)i;
            }
            else if (word.IsCandidate)
            {
                word.KeptBy = "important";
            }
        }

        var most = (int)(((words.Length * (long)PercentOf(level)) + 99) / 100);
        if (count > most)
        {
            queue.AsSpan(0, count).Sort();
        }

        for (var i = 0; i < count; i++)
        {
            ref var word = ref words[(int)queue[i]];
            (word.IsRemoved, word.KeptBy) = i < most ? (true, null) : (false, "limit");
        }

        ArrayPool<long>.Shared.Return(queue);
        KeepSubjectsOfKeptCopulas(words);
        return Math.Min(count, most);
    }

    private static int PercentOf(StripLevel level) => level switch
    {
        StripLevel.Safe => 15,
        StripLevel.Balanced => 25,
        _ => 35,
    };

    private static bool HasCandidate(ReadOnlySpan<Token> words)
    {
        foreach (ref readonly var word in words)
        {
            if (word.IsCandidate)
            {
                return true;
            }
        }

        return false;
    }

    // "There are" and "that is" go together or not at all: "are 3 left" would read as a question.
    private static void KeepSubjectsOfKeptCopulas(Span<Token> words)
    {
        for (var i = 1; i < words.Length; i++)
        {
            ref var subject = ref words[i - 1];
            var beforeKeptCopula = words[i].Is(WordKind.Copula) && !words[i].IsRemoved;
            if (beforeKeptCopula && subject.IsRemoved && subject.Is(WordKind.Pronoun | WordKind.Relative))
            {
                (subject.IsRemoved, subject.KeptBy) = (false, "role");
            }
        }
    }
}
