namespace Vista.Gaps;

/// <summary>Reads the figures that are dates, weekdays, times and quarters. A year is an amount.</summary>
internal static class DateReader
{
    public static Figure? Read(Passage passage, int first)
    {
        if (passage.Has(first, WordTraits.Weekday))
        {
            return IsMeant(passage, first) ? new Figure(FigureKind.Weekday, passage.Words[first].Entry.Value, first, first) : null;
        }

        if (passage.Has(first, WordTraits.Month))
        {
            var day = passage.Before(first + 1) is " " or ". " ? DayAt(passage, first + 1) : null;
            return IsMeant(passage, first) || day is not null
                ? Date(passage.Words[first].Entry.Value, day?.Value ?? 0, first, day?.Last ?? first)
                : null;
        }

        return passage.Has(first, WordTraits.Numeral)
            ? ReadDigits(passage, first) ?? ReadDayFirst(passage, first) ?? ReadTime(passage, first) ?? ReadQuarter(passage, first)
            : null;
    }

    /// <summary>Reads the decade "1980s", and the second year of "2023-24".</summary>
    public static Figure? ReadYears(Passage passage, int word)
    {
        if (IsYear(passage, word) && passage.Has(word + 1, "s") && passage.Before(word + 1).IsEmpty)
        {
            var decade = AmountReader.ValueOf(passage, word);
            return new Figure(FigureKind.Amount, decade, word, word + 1) { Above = 9, IsLoose = true, IsYear = true };
        }

        if (!IsYear(passage, word - 1) || passage.Before(word) is not ("-" or "–" or "/") || passage.TextOf(word).Length != 2)
        {
            return null;
        }

        var (start, end) = (AmountReader.ValueOf(passage, word - 1), AmountReader.ValueOf(passage, word));
        return end > start % 100 ? new Figure(FigureKind.Amount, start - (start % 100) + end, word, word) { IsYear = true } : null;
    }

    public static bool IsYear(Passage passage, int word) =>
        passage.Has(word, WordTraits.Numeral) && passage.TextOf(word) is ['1', '8' or '9', >= '0', _] or ['2', '0', >= '0', _];

    /// <summary>Tells "May" from "may", and "Sun" from the name of a newspaper.</summary>
    private static bool IsMeant(Passage passage, int word)
    {
        var isCapitalized = passage.Has(word, WordTraits.Capitalized);
        if (passage.Has(word, "may") || passage.Has(word, "march"))
        {
            return (isCapitalized && (!passage.Has(word, WordTraits.Initial) || passage.Has(word + 1, WordTraits.HasDigit)))
                || passage.Has(word - 1, "in") || (passage.Has(word - 1, WordTraits.HasDigit) && passage.Has(word - 2, "on"));
        }

        return passage.TextOf(word).Length > 3 || (isCapitalized && !passage.Has(word - 1, "the"));
    }

    private static Figure? ReadDayFirst(Passage passage, int first)
    {
        if (DayAt(passage, first) is not { } day)
        {
            return null;
        }

        var month = passage.Has(day.Last + 1, "of") ? day.Last + 2 : day.Last + 1;
        return passage.Has(month, WordTraits.Month) && passage.Before(month) is " " or "-" && IsMeant(passage, month)
            ? Date(passage.Words[month].Entry.Value, day.Value, first, month)
            : null;
    }

    /// <summary>Reads the month and day of "2025-06-30", "30/06/2025" and "6/30/25".</summary>
    private static Figure? ReadDigits(Passage passage, int first)
    {
        if (!passage.Has(first + 1, WordTraits.HasDigit) || passage.Before(first + 1) is not ("-" or "/"))
        {
            return null;
        }

        var followsYear = passage.Before(first) is "-" or "/" && passage.Has(first - 1, WordTraits.HasDigit)
            && passage.TextOf(first - 1).Length == 4;
        var precedesYear = passage.Before(first + 2) is "/" && passage.Has(first + 2, WordTraits.HasDigit);
        var (one, two) = (AmountReader.ValueOf(passage, first), AmountReader.ValueOf(passage, first + 1));
        var (month, day) = one > 12 ? (two, one) : (one, two);
        return (followsYear || precedesYear) && month is >= 1 and <= 12 && day is >= 1 and <= 31
            ? Date(month, day, first, first + 1) with { IsAmbiguous = !followsYear }
            : null;
    }

    private static Figure? ReadTime(Passage passage, int first)
    {
        var hour = AmountReader.ValueOf(passage, first);
        var hasMinutes = passage.Before(first + 1) is ":" && passage.Has(first + 1, WordTraits.Numeral)
            && passage.TextOf(first + 1).Length == 2;
        var last = hasMinutes ? first + 1 : first;
        var minutes = hasMinutes ? AmountReader.ValueOf(passage, last) : Math.Round(hour % 1 * 100);
        var half = HalfOfDay(passage, last + 1);
        if (hour > 24 || (half is null && !hasMinutes))
        {
            return null;
        }

        hour = half is null ? hour : (Math.Floor(hour) % 12) + half.Value;
        return new Figure(FigureKind.Time, (hour * 60) + minutes, first, half is null ? last : last + 1) { IsAmbiguous = half is null };
    }

    private static int? HalfOfDay(Passage passage, int word) =>
        passage.HasAny(word, "am", "a.m") ? 0 : passage.HasAny(word, "pm", "p.m") ? 12 : null;

    private static Figure? ReadQuarter(Passage passage, int first)
    {
        var value = AmountReader.ValueOf(passage, first);
        if (passage.Has(first - 1, "q") && passage.Before(first).IsEmpty)
        {
            return new Figure(FigureKind.Quarter, value, first - 1, first);
        }

        var noun = passage.Has(first, WordTraits.Ordinal) ? first + 1 : AmountReader.IsOrdinalEnding(passage, first + 1) ? first + 2 : -1;
        return passage.Has(noun, "quarter") ? new Figure(FigureKind.Quarter, value, first, noun) : null;
    }

    private static (double Value, int Last)? DayAt(Passage passage, int word) =>
        passage.Has(word, WordTraits.Numeral) && passage.Has(word, WordTraits.HasDigit | WordTraits.Ordinal)
        && AmountReader.ValueOf(passage, word) is >= 1 and <= 31 and var day && double.IsInteger(day)
            ? (day, AmountReader.IsOrdinalEnding(passage, word + 1) ? word + 1 : word)
            : null;

    private static Figure Date(double month, double day, int first, int last) => new(FigureKind.Date, (100 * month) + day, first, last);
}
