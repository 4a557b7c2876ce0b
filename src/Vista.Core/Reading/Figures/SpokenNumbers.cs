namespace Vista.Reading;

/// <summary>Reads the years and times that a transcript has as two numbers in words: "nineteen eighty four", "three thirty".</summary>
internal static class SpokenNumbers
{
    private static readonly WordList Zero = new("spoken-zero");

    public static Figure? Read(Prose prose, int first)
    {
        if (!IsSpoken(prose, first) || Pair(prose, first + 1) is not var (second, last))
        {
            return null;
        }

        return prose.Words[first].Lexeme.Value switch
        {
            >= 18 and <= 20 and var century => new Figure(FigureKind.Amount, (100 * century) + second, first, last) { IsYear = true },
            >= 1 and <= 12 and var hour when second < 60 =>
                new Figure(FigureKind.Time, (60 * hour) + second, first, last) { IsAmbiguous = true },
            _ => null,
        };
    }

    public static bool IsSpoken(Prose prose, int word) =>
        prose.Has(word, WordTraits.Numeral) && !prose.Has(word, WordTraits.HasDigit | WordTraits.Ordinal);

    /// <summary>Gives the value of a single digit in words, or null.</summary>
    public static double? Digit(Prose prose, int word) =>
        prose.Has(word, Zero) ? 0 : IsSpoken(prose, word) && prose.Words[word].Lexeme.Value is < 10 and var digit ? digit : null;

    /// <summary>Reads two digits: "oh five", "fifteen" or "eighty four".</summary>
    private static (double Value, int Last)? Pair(Prose prose, int word)
    {
        if (word >= prose.Words.Length || prose.Before(word) is not (" " or "-"))
        {
            return null;
        }

        var tens = prose.Has(word, Zero) ? 0 : IsSpoken(prose, word) ? prose.Words[word].Lexeme.Value : -1;
        return tens is 0 or >= 20 && Digit(prose, word + 1) is { } ones ? (tens + ones, word + 1) : tens >= 10 ? (tens, word) : null;
    }
}
