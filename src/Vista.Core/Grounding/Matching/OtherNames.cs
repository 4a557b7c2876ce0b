namespace Vista.Grounding;

/// <summary>Matches each name of the answer that the source has in another form.</summary>
internal sealed class OtherNames(Comparison comparison)
{
    /// <summary>The most searches of the whole source, for initials or for part of a word.</summary>
    private const int MaxSearches = 100;

    private const int MaxAcronym = 6;
    private const int ShortestDerived = 5, LongestDerived = 30, ShortestRoot = 4;

    private readonly Prose _answer = comparison.Answer;
    private readonly SourceIndex _index = new(comparison.Source);
    private int _searches;

    public static void Match(Comparison comparison)
    {
        var names = new OtherNames(comparison);
        var words = comparison.Answer.Words;
        for (var i = 0; i < words.Length; i++)
        {
            if (words[i].Is(WordTraits.Capitalized | WordTraits.Proper) && NameCheck.IsUnknown(comparison, i)
                && (!words[i].Is(WordTraits.Initial) || words[i].Lexeme.Row < 0 || words[i].Is(WordTraits.Proper | WordTraits.Acronym)
                    || comparison.Answer.Has(i + 1, WordTraits.Capitalized))
                && (names.IsDerived(i) || names.IsSpelledOut(i) || names.IsAbbreviated(i) || names.IsWrittenOtherwise(i)))
            {
                comparison.Concepts[words[i].Concept].Match = 1;
            }
        }
    }

    /// <summary>"Texan" is backed by "Texas", and "London" by "Londoner". The forms of a listed place are known.</summary>
    private bool IsDerived(int index)
    {
        var name = _answer.TextOf(index).ToString().ToLowerInvariant();
        return name.Length is >= ShortestDerived and <= LongestDerived && _answer.Words[index].Entry.Lemma is null
            && _answer.Language.WordsOf("people-endings").Any(ending => SourceHas(name + ending) || HasRootBefore(ending));

        bool HasRootBefore(string ending) =>
            name.EndsWith(ending, StringComparison.Ordinal) && name[..^ending.Length] is { Length: >= ShortestRoot } root
            && (SourceHas(root) || _answer.Language.WordsOf("place-endings").Any(other => SourceHas(root + other)));
    }

    /// <summary>"WHO" is backed by "World Health Organization".</summary>
    private bool IsSpelledOut(int index)
    {
        if (!_answer.Has(index, WordTraits.Acronym) || _searches++ >= MaxSearches)
        {
            return false;
        }

        var words = _index.FindInitials(_answer.TextOf(index).TrimEnd('s').ToString().Replace(".", "", StringComparison.Ordinal));
        comparison.Match(..0, words ?? ..0);
        return words is not null;
    }

    /// <summary>"World Health Organization" is backed by "WHO".</summary>
    private bool IsAbbreviated(int index)
    {
        const WordTraits PartOfName = WordTraits.Capitalized | WordTraits.Grammar;
        for (var first = index; first > index - MaxAcronym && _answer.Has(first, PartOfName); first--)
        {
            for (var last = index; last < index + MaxAcronym && _answer.Has(last, PartOfName); last++)
            {
                var concept = comparison.Find(SourceIndex.InitialsOf(_answer, first..(last + 1)).ToLowerInvariant());
                if (comparison.SourceHas(concept) && comparison.SpellingOf(concept) is [_, >= 'A' and <= 'Z' or '.', ..])
                {
                    comparison.Concepts[concept].Match = 1;
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>"Gdansk" is backed by "Gdańsk", "WiFi" by "Wi-Fi", and "Postgres" by "PostgreSQL".</summary>
    private bool IsWrittenOtherwise(int index) =>
        !_answer.Has(index, WordTraits.HasDigit) && _searches++ < MaxSearches && _index.HasName(_answer.TextOf(index));

    private bool SourceHas(string word) => comparison.SourceHas(comparison.Find(word));
}
