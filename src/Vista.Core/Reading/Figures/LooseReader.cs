namespace Vista.Reading;

/// <summary>Reads the amounts that words give only roughly: shares such as "two thirds", and sizes such as "thousands".</summary>
internal static class LooseReader
{
    /// <summary>How far a share may be from its fraction, as a part of itself.</summary>
    private const double Leeway = 0.15;

    public static Figure? Read(Prose prose, int first)
    {
        if (prose.Has(first, WordTraits.Multitude))
        {
            // In "hundreds of thousands", the second word gives the size.
            var size = prose.Words[first].Lexeme.Value;
            return prose.Has(first + 1, "of") && prose.Has(first + 2, WordTraits.Multitude)
                ? null
                : new Figure(FigureKind.Amount, size, first, first) { Above = size * 999, IsLoose = true };
        }

        if (prose.Has(first, WordTraits.HasDigit) || (ReadRatio(prose, first) ?? ReadFraction(prose, first)) is not var (share, last))
        {
            return null;
        }

        var (value, leeway) = (100 * share, 100 * Leeway * Math.Min(share, 0.5));
        var percent = prose.Language.Lexicon.Find("%").Unit;
        return new Figure(FigureKind.Amount, value, first, last) { Unit = percent, Below = leeway, Above = leeway, IsLoose = true };
    }

    /// <summary>Reads "one in five" and "nine out of ten".</summary>
    private static (double Share, int Last)? ReadRatio(Prose prose, int first)
    {
        var last = prose.Has(first + 1, "in") ? first + 2 : prose.Has(first + 1, "out") ? first + 3 : -1;
        return IsCardinal(prose, first) && IsCardinal(prose, last) && !prose.Has(last + 1, WordTraits.Unit | WordTraits.Scale)
            && prose.Words[first].Lexeme.Value / prose.Words[last].Lexeme.Value is > 0 and < 1 and var share
                ? (share, last)
                : null;
    }

    /// <summary>Reads "two thirds" and "a quarter of", but not "a third goal" or "the first half of".</summary>
    private static (double Share, int Last)? ReadFraction(Prose prose, int first)
    {
        var last = IsCardinal(prose, first) ? first + 1 : first;
        var parts = last < prose.Words.Length ? prose.Words[last].Entry.Parts : 0;
        if (parts == 0)
        {
            return null;
        }

        var isCounted = last > first || prose.Has(first - 1, "a")
            || (parts == 2 && !prose.Has(first - 1, WordTraits.Ordinal) && !prose.HasAny(first - 1, "the", "last", "other"));
        var isShare = prose.HasAny(last + 1, "of", "more", "less", "fewer")
            || prose.Has(first - 1, "by") || prose.Has(first - 2, "by")
            || (last > first && !prose.Has(last, WordTraits.Unit | WordTraits.Ordinal));
        var share = (last > first ? prose.Words[first].Lexeme.Value : 1) / parts;
        return isCounted && isShare && share < 1 ? (share, last) : null;
    }

    private static bool IsCardinal(Prose prose, int word) =>
        prose.Has(word, WordTraits.Numeral) && !prose.Has(word, WordTraits.Ordinal | WordTraits.HasDigit);
}
