namespace Vista.Gaps;

/// <summary>Reads the amounts that words give only roughly: shares such as "two thirds", and sizes such as "thousands".</summary>
internal static class LooseReader
{
    /// <summary>How far a share may be from its fraction, as a part of itself.</summary>
    private const double Leeway = 0.15;

    private static readonly Unit Percent = Lexicon.Find("%").Unit;

    public static Figure? Read(Passage passage, int first)
    {
        if (passage.Has(first, WordTraits.Multitude))
        {
            // In "hundreds of thousands", the second word gives the size.
            var size = passage.Words[first].Entry.Value;
            return passage.Has(first + 1, "of") && passage.Has(first + 2, WordTraits.Multitude)
                ? null
                : new Figure(FigureKind.Amount, size, first, first) { Above = size * 999, IsLoose = true };
        }

        if (passage.Has(first, WordTraits.HasDigit) || (ReadRatio(passage, first) ?? ReadFraction(passage, first)) is not var (share, last))
        {
            return null;
        }

        var (value, leeway) = (100 * share, 100 * Leeway * Math.Min(share, 0.5));
        return new Figure(FigureKind.Amount, value, first, last) { Unit = Percent, Below = leeway, Above = leeway, IsLoose = true };
    }

    /// <summary>Reads "one in five" and "nine out of ten".</summary>
    private static (double Share, int Last)? ReadRatio(Passage passage, int first)
    {
        var last = passage.Has(first + 1, "in") ? first + 2 : passage.Has(first + 1, "out") ? first + 3 : -1;
        return IsCardinal(passage, first) && IsCardinal(passage, last) && !passage.Has(last + 1, WordTraits.Unit | WordTraits.Scale)
            && passage.Words[first].Entry.Value / passage.Words[last].Entry.Value is > 0 and < 1 and var share
                ? (share, last)
                : null;
    }

    /// <summary>Reads "two thirds" and "a quarter of", but not "a third goal" or "the first half of".</summary>
    private static (double Share, int Last)? ReadFraction(Passage passage, int first)
    {
        var last = IsCardinal(passage, first) ? first + 1 : first;
        var parts = last < passage.Words.Length ? passage.Words[last].Entry.Parts : 0;
        if (parts == 0)
        {
            return null;
        }

        var isCounted = last > first || passage.Has(first - 1, "a")
            || (parts == 2 && !passage.Has(first - 1, WordTraits.Ordinal) && !passage.HasAny(first - 1, "the", "last", "other"));
        var isShare = passage.HasAny(last + 1, "of", "more", "less", "fewer")
            || passage.Has(first - 1, "by") || passage.Has(first - 2, "by")
            || (last > first && !passage.Has(last, WordTraits.Unit | WordTraits.Ordinal));
        var share = (last > first ? passage.Words[first].Entry.Value : 1) / parts;
        return isCounted && isShare && share < 1 ? (share, last) : null;
    }

    private static bool IsCardinal(Passage passage, int word) =>
        passage.Has(word, WordTraits.Numeral) && !passage.Has(word, WordTraits.Ordinal | WordTraits.HasDigit);
}
