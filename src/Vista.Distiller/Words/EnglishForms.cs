namespace Vista.Distiller.Words;

/// <summary>Tells the English words of a vocabulary of many languages: those made from a known English word by one affix.</summary>
internal sealed class EnglishForms(IReadOnlySet<string> known)
{
    // Shorter stems match too many foreign words by chance.
    private const int ShortestStem = 4;

    private static readonly string[] Prefixes = "un re pre non sub mis over under multi auto inter".Split(' ');

    private static readonly string[] Suffixes =
        "s es ies ed ied ing er ers ly ily ness able ize izes ized izing ization ation ations ion ions ity ful less ive".Split(' ');

    public bool Contains(string word) =>
        Prefixes.Any(prefix => word.StartsWith(prefix, StringComparison.Ordinal) && word.Length - prefix.Length > ShortestStem
            && known.Contains(word[prefix.Length..]))
        || Suffixes.Any(suffix => word.EndsWith(suffix, StringComparison.Ordinal) && word.Length - suffix.Length >= ShortestStem
            && Spellings(word[..^suffix.Length], suffix).Any(known.Contains));

    /// <summary>The words that lose or change a letter, or neither, to become <paramref name="stem"/> before a suffix.</summary>
    private static string[] Spellings(string stem, string suffix) => (stem, suffix) switch
    {
        // The known words include Spanish and Italian ones, whose plurals are not English.
        ([.., 'a' or 'i' or 'o' or 's'], "s") => [],
        ([.., 's' or 'x' or 'z' or 'h'], "es") => [stem],
        (_, "es") => [],
        (_, "ies" or "ied" or "ily") => [stem + 'y'],
        ([.., var a, var b], ['a' or 'e' or 'i', ..]) => a == b ? [stem, stem[..^1]] : [stem, stem + 'e'],
        _ => [stem],
    };
}
