namespace Vista.Reading;

/// <summary>Reads the figures that are dates, weekdays, times and quarters. A year is an amount.</summary>
internal static class DateReader
{
    public static Figure? Read(Prose prose, int first)
    {
        if (prose.Has(first, WordTraits.Weekday))
        {
            return IsMeant(prose, first) ? new Figure(FigureKind.Weekday, prose.Words[first].Lexeme.Value, first, first) : null;
        }

        if (prose.Has(first, WordTraits.Month))
        {
            var day = prose.Before(first + 1) is " " or ". " ? DayAt(prose, first + 1) : null;
            return IsMeant(prose, first) || day is not null
                ? Date(prose.Words[first].Lexeme.Value, day?.Value ?? 0, first, day?.Last ?? first)
                : null;
        }

        return prose.Has(first, WordTraits.Numeral)
            ? ReadDigits(prose, first) ?? ReadDayFirst(prose, first) ?? ReadTime(prose, first) ?? ReadQuarter(prose, first)
            : null;
    }

    /// <summary>Reads the decade "1980s", and the second year of "2023-24".</summary>
    public static Figure? ReadYears(Prose prose, int word)
    {
        if (IsYear(prose, word) && prose.Has(word + 1, "s") && prose.Before(word + 1).IsEmpty)
        {
            var decade = AmountReader.ValueOf(prose, word);
            return new Figure(FigureKind.Amount, decade, word, word + 1) { Above = 9, IsLoose = true, IsYear = true };
        }

        if (!IsYear(prose, word - 1) || prose.Before(word) is not ("-" or "–" or "/") || prose.TextOf(word).Length != 2)
        {
            return null;
        }

        var (start, end) = (AmountReader.ValueOf(prose, word - 1), AmountReader.ValueOf(prose, word));
        return end > start % 100 ? new Figure(FigureKind.Amount, start - (start % 100) + end, word, word) { IsYear = true } : null;
    }

    public static bool IsYear(Prose prose, int word) =>
        prose.Has(word, WordTraits.Numeral) && prose.TextOf(word) is ['1', '8' or '9', >= '0', _] or ['2', '0', >= '0', _];

    /// <summary>Tells "May" from "may", and "Sun" from the name of a newspaper.</summary>
    private static bool IsMeant(Prose prose, int word)
    {
        var isCapitalized = prose.Has(word, WordTraits.Capitalized);
        if (prose.Has(word, "may") || prose.Has(word, "march"))
        {
            return (isCapitalized && (!prose.Has(word, WordTraits.Initial) || prose.Has(word + 1, WordTraits.HasDigit)))
                || prose.Has(word - 1, "in") || (prose.Has(word - 1, WordTraits.HasDigit) && prose.Has(word - 2, "on"));
        }

        return prose.TextOf(word).Length > 3 || (isCapitalized && !prose.Has(word - 1, "the"));
    }

    private static Figure? ReadDayFirst(Prose prose, int first)
    {
        if (DayAt(prose, first) is not { } day)
        {
            return null;
        }

        var month = prose.Has(day.Last + 1, "of") ? day.Last + 2 : day.Last + 1;
        return prose.Has(month, WordTraits.Month) && prose.Before(month) is " " or "-" && IsMeant(prose, month)
            ? Date(prose.Words[month].Lexeme.Value, day.Value, first, month)
            : null;
    }

    /// <summary>Reads the month and day of "2025-06-30", "30/06/2025" and "6/30/25".</summary>
    private static Figure? ReadDigits(Prose prose, int first)
    {
        if (!prose.Has(first + 1, WordTraits.HasDigit) || prose.Before(first + 1) is not ("-" or "/"))
        {
            return null;
        }

        var followsYear = prose.Before(first) is "-" or "/" && prose.Has(first - 1, WordTraits.HasDigit)
            && prose.TextOf(first - 1).Length == 4;
        var precedesYear = prose.Before(first + 2) is "/" && prose.Has(first + 2, WordTraits.HasDigit);
        var (one, two) = (AmountReader.ValueOf(prose, first), AmountReader.ValueOf(prose, first + 1));
        var (month, day) = one > 12 ? (two, one) : (one, two);
        return (followsYear || precedesYear) && month is >= 1 and <= 12 && day is >= 1 and <= 31
            ? Date(month, day, first, first + 1) with { IsAmbiguous = !followsYear }
            : null;
    }

    private static Figure? ReadTime(Prose prose, int first)
    {
        var hour = AmountReader.ValueOf(prose, first);
        var hasMinutes = prose.Before(first + 1) is ":" && prose.Has(first + 1, WordTraits.Numeral)
            && prose.TextOf(first + 1) is [_, _] or "0";
        var minutes = hasMinutes ? AmountReader.ValueOf(prose, first + 1) : Math.Round(hour % 1 * 100);
        var hasSeconds = hasMinutes && prose.Has(first + 2, WordTraits.Numeral) && prose.Before(first + 2) is ":";
        var last = hasSeconds ? first + 2 : hasMinutes ? first + 1 : first;
        var half = HalfOfDay(prose, last + 1);
        if (hour > 24 || (half is null && !hasMinutes))
        {
            return null;
        }

        hour = half is null ? hour : (Math.Floor(hour) % 12) + half.Value;
        return new Figure(FigureKind.Time, (hour * 60) + minutes, first, half is null ? last : last + 1) { IsAmbiguous = half is null };
    }

    private static int? HalfOfDay(Prose prose, int word) =>
        prose.HasAny(word, "am", "a.m") ? 0 : prose.HasAny(word, "pm", "p.m") ? 12 : null;

    private static Figure? ReadQuarter(Prose prose, int first)
    {
        var value = AmountReader.ValueOf(prose, first);
        if (prose.Has(first - 1, "q") && prose.Before(first).IsEmpty)
        {
            return new Figure(FigureKind.Quarter, value, first - 1, first);
        }

        var noun = prose.Has(first, WordTraits.Ordinal) ? first + 1 : AmountReader.IsOrdinalEnding(prose, first + 1) ? first + 2 : -1;
        return prose.Has(noun, "quarter") ? new Figure(FigureKind.Quarter, value, first, noun) : null;
    }

    private static (double Value, int Last)? DayAt(Prose prose, int word) =>
        prose.Has(word, WordTraits.Numeral) && prose.Has(word, WordTraits.HasDigit | WordTraits.Ordinal)
        && AmountReader.ValueOf(prose, word) is >= 1 and <= 31 and var day && double.IsInteger(day)
            ? (day, AmountReader.IsOrdinalEnding(prose, word + 1) ? word + 1 : word)
            : null;

    private static Figure Date(double month, double day, int first, int last) => new(FigureKind.Date, (100 * month) + day, first, last);
}
