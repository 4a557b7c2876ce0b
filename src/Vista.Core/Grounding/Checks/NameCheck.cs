namespace Vista.Grounding;

/// <summary>Finds names, acronyms and codes that the source lacks.</summary>
internal sealed class NameCheck(Comparison comparison)
{
    /// <summary>The most searches of the source for a name that another has taken the place of.</summary>
    private const int MaxSearches = 100;

    private const int MaxSearchedWords = 10_000;

    /// <summary>A known word of this length that is written in capitals is emphasis, and no acronym.</summary>
    private const int MinWordLength = 5;

    private readonly Prose _answer = comparison.Answer;
    private int _searches;

    public static List<Finding> Run(Comparison comparison)
    {
        var (check, answer, findings) = (new NameCheck(comparison), comparison.Answer, new List<Finding>());
        for (var first = 0; first < answer.Words.Length; first++)
        {
            if (IsUnknown(comparison, first) && check.IsName(first))
            {
                var last = first;
                while (IsUnknown(comparison, last + 1) && answer.Before(last + 1) is " " or "-" && check.IsName(last + 1))
                {
                    last++;
                }

                findings.Add(new Finding(char.IsAsciiDigit(answer.TextOf(first)[0]) ? UnsupportedReason.Number : UnsupportedReason.Name, first, last));
                first = last;
            }
        }

        return findings;
    }

    /// <summary>Tells whether a word of the answer could be a name, and nothing has matched it.</summary>
    public static bool IsUnknown(Comparison comparison, int index) =>
        index < comparison.Answer.Words.Length && comparison.Answer.Words[index] is { IsContent: true, Span.Length: > 1 } word
        && !word.Is(WordTraits.Figure | WordTraits.Numeral) && comparison.Concepts[word.Concept] is { Match: < 1, IsGiven: false };

    /// <summary>Guesses at a word whose capital says nothing.</summary>
    private static bool LooksLikeName(Prose text, int index)
    {
        var isInflected = WordSpelling.EndsInAny(text.TextOf(index), text.Language.WordsOf("common-endings")) > 0;
        var leadsName = text.Has(index + 1, WordTraits.Capitalized) && !text.Has(index + 1, WordTraits.Initial | WordTraits.Label);
        return text.Has(index, WordTraits.Proper) || (!isInflected && (leadsName || text.Words[index].Lexeme.Row < 0));
    }

    private bool IsName(int index)
    {
        var word = _answer.Words[index];
        if (word.Is(WordTraits.HasDigit) || (word.Is(WordTraits.Proper) && (word.Is(WordTraits.Capitalized) || word.Entry.Lemma is null)))
        {
            return true;
        }

        if (!word.Is(WordTraits.Capitalized) || word.Entry != Entry.Plain || !word.Lexeme.Sense.IsNone)
        {
            return false;
        }

        if (word.Is(WordTraits.Acronym))
        {
            return word.Span.Length < MinWordLength || word.Lexeme.Row < 0;
        }

        // Of a heading, only what may be a name is left as content.
        return !word.Is(WordTraits.Initial | WordTraits.Label) || (word.Is(WordTraits.Heading) && !word.Is(WordTraits.Initial) && word.Lexeme.Row >= 0)
            || (LooksLikeName(_answer, index) && (word.Is(WordTraits.Heading) || _answer.Has(index + 1, "s") || TakesPlaceOfName(index)));
    }

    /// <summary>Tells whether the source has a name before the words that follow this one.</summary>
    private bool TakesPlaceOfName(int index)
    {
        var source = comparison.Source;
        var here = new Neighbours(comparison, _answer, index, index);
        var continues = _answer.Has(index + 1, WordTraits.Capitalized) && !_answer.Has(index + 1, WordTraits.Initial);
        var end = _searches++ < MaxSearches ? Math.Min(source.Words.Length, MaxSearchedWords) : 0;
        for (var i = 0; i < end; i++)
        {
            if (source.Words[i] is { IsContent: true } word && word.Is(WordTraits.Capitalized) && !word.Is(WordTraits.Figure)
                && comparison.Concepts[word.Concept].InAnswer < comparison.Concepts[word.Concept].InSource
                && (!continues || (i + 1 < end && source.Words[i + 1].Concept == _answer.Words[index + 1].Concept))
                && here.Affinity(new Neighbours(comparison, source, i, i)) >= Neighbours.SameNeighbour
                && (!word.Is(WordTraits.Initial) || LooksLikeName(source, i)))
            {
                return true;
            }
        }

        return false;
    }
}
