using System.Text;

namespace Vista.Gaps;

/// <summary>Finds names, acronyms and codes that the source lacks.</summary>
internal sealed class NameCheck(Comparison comparison, Meanings meanings)
{
    /// <summary>The most searches of the whole source, for initials or for part of a word.</summary>
    private const int MaxSearches = 100;
    private const int MaxAcronym = 6;

    private static readonly string[] Endings = ["n", "an", "ian", "ese", "er", "i"];

    private int _searches;

    private Passage Summary => comparison.Summary;

    /// <summary>Gets the first letter of each of the source's words, grammar words aside.</summary>
    private string Initials => field ??= InitialsOf(comparison.Source, ..);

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
            first = last;
        }
    }

    private static string InitialsOf(Passage passage, Range range)
    {
        var initials = new StringBuilder();
        foreach (ref readonly var word in passage.Words[range])
        {
            if (!word.Is(WordTraits.Grammar))
            {
                initials.Append(passage.Text[word.Span.Start]);
            }
        }

        return initials.ToString();
    }

    private bool IsUnknown(int index) =>
        index < Summary.Words.Length && Summary.Words[index] is { IsContent: true } word && !word.Is(WordTraits.Figure | WordTraits.Numeral)
        && !comparison.SourceHas(word.Concept) && word.Span.Length > 1;

    /// <summary>A capital marks a name. Where every word has one, the vectors decide.</summary>
    private bool IsName(int index)
    {
        var word = Summary.Words[index];
        if (word.Is(WordTraits.HasDigit) || (word.Is(WordTraits.Place) && word.Is(WordTraits.Capitalized)))
        {
            return true;
        }

        if (!word.Is(WordTraits.Capitalized) || word.Entry != Entry.Plain || comparison.Concepts[word.Concept].Sense != 0)
        {
            return false;
        }

        return !word.Is(WordTraits.Initial | WordTraits.Label) || meanings.IsName(Summary.TextOf(index));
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

    /// <summary>"Texan" is backed by "Texas", and "London" by "Londoner".</summary>
    private bool IsDerived(int index)
    {
        var name = Summary.TextOf(index).ToString().ToLowerInvariant();
        return name.Length is >= 5 and <= 30 && Endings.Any(ending => SourceHas(name + ending) || (name.EndsWith(ending, StringComparison.Ordinal)
            && name[..^ending.Length] is { Length: >= 4 } root && (SourceHas(root) || SourceHas(root + "o") || SourceHas(root + "s"))));
    }

    /// <summary>"WHO" is backed by "World Health Organization".</summary>
    private bool IsSpelledOut(int index)
    {
        if (!Summary.Has(index, WordTraits.Acronym) || _searches++ >= MaxSearches)
        {
            return false;
        }

        var letters = Summary.TextOf(index).TrimEnd('s').ToString().Replace(".", "", StringComparison.Ordinal);
        var isLikelyChance = letters.Length == 2 && comparison.Source.Words.Length > 300;
        return Initials.Contains(letters, isLikelyChance ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>"World Health Organization" is backed by "WHO".</summary>
    private bool IsAbbreviated(int index)
    {
        for (var first = index; first > index - MaxAcronym && Summary.Has(first, WordTraits.Capitalized | WordTraits.Grammar); first--)
        {
            for (var last = index; last < index + MaxAcronym && Summary.Has(last, WordTraits.Capitalized | WordTraits.Grammar); last++)
            {
                var concept = comparison.Vocabulary.Find(InitialsOf(Summary, first..(last + 1)).ToLowerInvariant());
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
    private bool IsWrittenOtherwise(int index)
    {
        var name = LettersOf(Summary.TextOf(index));
        return name.Length >= 4 && !Summary.Has(index, WordTraits.HasDigit) && _searches++ < MaxSearches && Letters.Contains(name, StringComparison.Ordinal);
    }

    private string Letters => field ??= LettersOf(comparison.Source.Text);

    private static string LettersOf(ReadOnlySpan<char> text)
    {
        const string Accented = "àáâãäåąăçćčďèéêëęěğìíîïıłñńňòóôõöøőřśšşșťțùúûüůűýźżž";
        const string Plain = "aaaaaaaacccdeeeeeegiiiiilnnnooooooorssssttuuuuuuyzzz";
        var letters = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            var lower = char.ToLowerInvariant(c);
            if (c != '-')
            {
                letters.Append(!char.IsAscii(c) && Accented.IndexOf(lower, StringComparison.Ordinal) is >= 0 and var at ? Plain[at] : lower);
            }
        }

        return letters.ToString();
    }

    private bool SourceHas(string word) => comparison.SourceHas(comparison.Vocabulary.Find(word));
}
