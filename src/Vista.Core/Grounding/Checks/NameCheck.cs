namespace Vista.Grounding;

/// <summary>Finds names, acronyms and codes that the source lacks.</summary>
internal sealed class NameCheck(Comparison comparison)
{
    /// <summary>The most searches of the source for a name that another has taken the place of.</summary>
    private const int MaxSearches = 100;

    private const int MaxSearchedNames = 1000;

    /// <summary>A known word of this length that is written in capitals is emphasis, and no acronym.</summary>
    private const int MinWordLength = 5;

    private readonly Prose _answer = comparison.Answer;
    private int _searches;

    private List<(int First, int Last)> LeftOutNames => field ??= FindLeftOutNames();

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

                var reason = char.IsAsciiDigit(answer.TextOf(first)[0]) ? UnsupportedReason.Number : UnsupportedReason.Name;
                var (other, affinity) = check.InPlaceOf(first, last);
                findings.Add(new Finding(reason, first, last, affinity >= Neighbours.SameNeighbour ? other : null)
                {
                    Check = Check.Name,
                    Strength = (float)affinity,
                });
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
        return !word.Is(WordTraits.Initial | WordTraits.Label)
            || (word.Is(WordTraits.Heading) && !word.Is(WordTraits.Initial) && word.Lexeme.Row >= 0)
            || (LooksLikeName(_answer, index) && (word.Is(WordTraits.Heading) || _answer.Has(index + 1, "s")
                || InPlaceOf(index, index).Affinity >= Neighbours.SameNeighbour));
    }

    /// <summary>Finds the name that the source has among the same neighbours as a new one, and that the answer has less often.</summary>
    private (TextSpan Name, double Affinity) InPlaceOf(int first, int last)
    {
        var source = comparison.Source;
        var here = new Neighbours(comparison, _answer, first, last);
        var continues = _answer.Has(last + 1, WordTraits.Capitalized) && !_answer.Has(last + 1, WordTraits.Initial)
            && _answer.Before(last + 1) is " ";
        var (name, highest) = (default(TextSpan), 0.0);
        foreach (var (start, end) in _searches++ < MaxSearches ? LeftOutNames : [])
        {
            // "Kestrin Glass" stands for "Ostrava Glass", and for no other name.
            var fits = !continues || (end + 1 < source.Words.Length && source.Words[end + 1].Concept == _answer.Words[last + 1].Concept);
            if (fits && here.Affinity(new Neighbours(comparison, source, start, end)) is var affinity && affinity > highest)
            {
                (name, highest) = (source.SpanOf(start, end), affinity);
            }
        }

        return (name, highest);
    }

    private List<(int First, int Last)> FindLeftOutNames()
    {
        var (source, names) = (comparison.Source, new List<(int First, int Last)>());
        for (var i = 0; i < source.Words.Length && names.Count < MaxSearchedNames; i++)
        {
            ref readonly var word = ref source.Words[i];
            if (word.Is(WordTraits.Capitalized | WordTraits.Proper) && word.IsContent && !word.Is(WordTraits.Figure)
                && comparison.Concepts[word.Concept].InAnswer < comparison.Concepts[word.Concept].InSource
                && (!word.Is(WordTraits.Initial) || LooksLikeName(source, i)))
            {
                var goesOn = names is [.., var latest] && latest.Last == i - 1 && source.Before(i) is " " or "-";
                names.Add((goesOn ? names[^1].First : i, i));
                names.RemoveRange(names.Count - (goesOn ? 2 : 1), goesOn ? 1 : 0);
            }
        }

        return names;
    }
}
