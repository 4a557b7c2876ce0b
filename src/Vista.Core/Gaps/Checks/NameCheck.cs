using Vista.Vectors;

namespace Vista.Gaps;

/// <summary>Finds names, acronyms and codes that the source lacks.</summary>
internal sealed class NameCheck(Comparison comparison, VectorTable table)
{
    /// <summary>The most searches of the whole source, for initials or for part of a word.</summary>
    private const int MaxSearches = 100;
    private const int MaxSearchedWords = 10_000;
    private const int MaxAcronym = 6;

    /// <summary>A known word of this length that is written in capitals is emphasis, and no acronym.</summary>
    private const int MinWordLength = 5;

    private static readonly string[] Endings = ["n", "an", "ian", "nian", "ese", "lese", "ish", "er", "i"];

    private int _searches;

    private Passage Summary => comparison.Summary;

    private SourceIndex Index => field ??= new SourceIndex(comparison.Source);

    public void Run()
    {
        var words = Summary.Words;
        for (var first = 0; first < words.Length; first++)
        {
            if (!IsUnknown(first) || !IsName(first) || IsBacked(first))
            {
                continue;
            }

            var last = first;
            while (IsUnknown(last + 1) && Summary.Before(last + 1) is " " or "-" && IsName(last + 1) && !IsBacked(last + 1))
            {
                last++;
            }

            var reason = char.IsAsciiDigit(Summary.TextOf(first)[0]) ? UnsupportedReason.Number : UnsupportedReason.Name;
            comparison.Findings.Add(new Finding(reason, first, last));
            foreach (ref var word in words[first..(last + 1)])
            {
                word.Traits |= WordTraits.Name;
            }

            first = last;
        }
    }

    private bool IsUnknown(int index) =>
        index < Summary.Words.Length && Summary.Words[index] is { IsContent: true } word && !word.Is(WordTraits.Figure | WordTraits.Numeral)
        && !comparison.SourceHas(word.Concept) && word.Span.Length > 1;

    private bool IsName(int index)
    {
        var word = Summary.Words[index];
        if (word.Is(WordTraits.HasDigit) || (word.Is(WordTraits.Proper) && (word.Is(WordTraits.Capitalized) || word.Entry.Lemma is null)))
        {
            return true;
        }

        if (!word.Is(WordTraits.Capitalized) || word.Entry != Entry.Plain || comparison.Concepts[word.Concept].Sense != 0)
        {
            return false;
        }

        if (word.Is(WordTraits.Acronym))
        {
            return word.Span.Length < MinWordLength || table.Find(Summary.TextOf(index)) < 0;
        }

        return !word.Is(WordTraits.Initial | WordTraits.Label)
            || (LooksLikeName(Summary, index) && (Summary.Has(index + 1, "s") || TakesPlaceOfName(index)));
    }

    /// <summary>Guesses at a word whose capital says nothing.</summary>
    private bool LooksLikeName(Passage passage, int index)
    {
        var word = passage.TextOf(index);
        var isInflected = word is [.., 'l', 'y'] or [.., 'e', 'd'] or [.., 'i', 'n', 'g'] or [.., 'i', 'o', 'n'] or [.., 'e', 'r', 's'];
        var leadsName = passage.Has(index + 1, WordTraits.Capitalized) && !passage.Has(index + 1, WordTraits.Initial | WordTraits.Label);
        return passage.Has(index, WordTraits.Proper) || (!isInflected && (leadsName || table.Find(word) < 0));
    }

    /// <summary>Tells whether the source has a name before the words that follow this one.</summary>
    private bool TakesPlaceOfName(int index)
    {
        var source = comparison.Source;
        var here = new Context(comparison, Summary, index, index, stackalloc int[Context.Size]);
        Span<int> buffer = stackalloc int[Context.Size];
        var continues = Summary.Has(index + 1, WordTraits.Capitalized) && !Summary.Has(index + 1, WordTraits.Initial);
        var end = _searches++ < MaxSearches ? Math.Min(source.Words.Length, MaxSearchedWords) : 0;
        for (var i = 0; i < end; i++)
        {
            if (source.Words[i] is { IsContent: true } word && word.Is(WordTraits.Capitalized) && !word.Is(WordTraits.Figure)
                && here.Affinity(new Context(comparison, source, i, i, buffer)) >= 1
                && (!continues || (i + 1 < end && source.Words[i + 1].Concept == Summary.Words[index + 1].Concept))
                && comparison.Concepts[word.Concept].InSummary < comparison.Concepts[word.Concept].InSource
                && (!word.Is(WordTraits.Initial) || LooksLikeName(source, i)))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsBacked(int index)
    {
        ref var concept = ref comparison.Concepts[Summary.Words[index].Concept];
        if (concept.Match == 1 || IsDerived(index) || IsSpelledOut(index) || IsAbbreviated(index) || IsWrittenOtherwise(index))
        {
            concept.Match = 1;
        }

        return concept.Match == 1;
    }

    /// <summary>"Texan" is backed by "Texas", and "London" by "Londoner". The forms of a listed place are known.</summary>
    private bool IsDerived(int index)
    {
        var name = Summary.TextOf(index).ToString().ToLowerInvariant();
        return name.Length is >= 5 and <= 30 && Summary.Words[index].Entry.Lemma is null
            && Endings.Any(ending => SourceHas(name + ending) || HasRootBefore(ending));

        bool HasRootBefore(string ending) =>
            name.EndsWith(ending, StringComparison.Ordinal) && name[..^ending.Length] is { Length: >= 4 } root
            && (SourceHas(root) || SourceHas(root + "o") || SourceHas(root + "s"));
    }

    /// <summary>"WHO" is backed by "World Health Organization".</summary>
    private bool IsSpelledOut(int index)
    {
        if (!Summary.Has(index, WordTraits.Acronym) || _searches++ >= MaxSearches)
        {
            return false;
        }

        var words = Index.FindInitials(Summary.TextOf(index).TrimEnd('s').ToString().Replace(".", "", StringComparison.Ordinal));
        comparison.Match(..0, words ?? ..0);
        return words is not null;
    }

    /// <summary>"World Health Organization" is backed by "WHO".</summary>
    private bool IsAbbreviated(int index)
    {
        for (var first = index; first > index - MaxAcronym && Summary.Has(first, WordTraits.Capitalized | WordTraits.Grammar); first--)
        {
            for (var last = index; last < index + MaxAcronym && Summary.Has(last, WordTraits.Capitalized | WordTraits.Grammar); last++)
            {
                var concept = comparison.Vocabulary.Find(SourceIndex.InitialsOf(Summary, first..(last + 1)).ToLowerInvariant());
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
        !Summary.Has(index, WordTraits.HasDigit) && _searches++ < MaxSearches && Index.HasName(Summary.TextOf(index));

    private bool SourceHas(string word) => comparison.SourceHas(comparison.Vocabulary.Find(word));
}
