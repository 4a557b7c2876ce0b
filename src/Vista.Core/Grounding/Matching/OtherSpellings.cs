namespace Vista.Grounding;

/// <summary>
/// Matches words that one text joins and the other parts, or that one cuts short: "take-out" and "takeout", "cert" and "certificate".
/// </summary>
internal static class OtherSpellings
{
    private const int ShortestPart = 2;
    private const int ShortestClipping = 4;
    private const int Longest = 30;

    public static void Match(Comparison comparison)
    {
        var answer = comparison.Answer;
        Span<char> buffer = stackalloc char[2 * ConceptKey.MaxLength];
        for (var i = 0; i < answer.Words.Length; i++)
        {
            ref readonly var word = ref answer.Words[i];
            if (comparison.Concepts[word.Concept].Match > 0 || word.Is(WordTraits.Figure | WordTraits.Aside) || word.Span.Length > Longest)
            {
                continue;
            }

            if (!TryJoin(comparison, i - 1, buffer) && !TryJoin(comparison, i, buffer) && word.IsContent)
            {
                TrySplit(comparison, i, ConceptKey.Fold(answer.TextOf(i), buffer));
            }
        }
    }

    /// <summary>Looks for two words of the answer as one word of the source, or for their initials as its acronym.</summary>
    private static bool TryJoin(Comparison comparison, int first, Span<char> buffer)
    {
        var answer = comparison.Answer;
        if (first < 0 || first + 1 >= answer.Words.Length || answer.Before(first + 1) is not (" " or "-") || !answer.Words[first].IsContent)
        {
            return false;
        }

        var length = ConceptKey.Fold(answer.TextOf(first), buffer).Length;
        var joined = buffer[..(length + ConceptKey.Fold(answer.TextOf(first + 1), buffer[length..]).Length)];
        var found = comparison.Find(joined);
        if (!comparison.SourceHas(found) && answer.Words[first + 1].IsContent)
        {
            found = comparison.Find([joined[0], joined[length]]);
            found = comparison.SourceHas(found) && comparison.LexemeOf(found) is { Entry.Lemma: null } acronym
                && acronym.Is(WordTraits.Acronym) ? found : -1;
        }

        if (comparison.SourceHas(found))
        {
            comparison.Equate(answer.Words[first].Concept, found);
            comparison.Equate(answer.Words[first + 1].Concept, found);
        }

        return comparison.SourceHas(found);
    }

    /// <summary>Looks for a word of the answer as two words of the source, or for its start as one that is no word itself.</summary>
    private static void TrySplit(Comparison comparison, int index, ReadOnlySpan<char> word)
    {
        var concept = comparison.Answer.Words[index].Concept;
        for (var length = word.Length - ShortestPart; length >= ShortestPart; length--)
        {
            if (comparison.Find(word[..length]) is var head && !comparison.SourceHas(head))
            {
                continue;
            }

            var tail = comparison.Find(word[length..]);
            var isClipped = length >= ShortestClipping && comparison.LexemeOf(head) is { PartOfSpeech: PartOfSpeech.Unknown } clipped
                && (clipped.Row < 0 || !clipped.Is(WordTraits.Capitalized | WordTraits.Grammar | WordTraits.Talk))
                && comparison.SpellingOf(head).Length >= length;
            if (isClipped || Follows(comparison, head, tail))
            {
                comparison.Equate(concept, head);
                return;
            }
        }
    }

    private static bool Follows(Comparison comparison, int first, int second)
    {
        foreach (var place in comparison.Places.Few(second))
        {
            if (place > 0 && comparison.Source.Words[place - 1].Concept == first)
            {
                return true;
            }
        }

        return false;
    }
}
