namespace Vista.Gaps;

/// <summary>Reads the figures that are amounts and ranks, in digits or in words, with their scales and units.</summary>
internal static class AmountReader
{
    public static double ValueOf(Passage passage, int word) =>
        Spelling.TryParseNumber(passage.TextOf(word), out var value) ? value : passage.Words[word].Entry.Value;

    /// <summary>Tells whether a word is the "th" of "30th".</summary>
    public static bool IsOrdinalEnding(Passage passage, int word) =>
        word < passage.Words.Length && passage.Before(word).IsEmpty && passage.TextOf(word) is "st" or "nd" or "rd" or "th";

    /// <summary>Gives the second reading of "16, 800" and "98. 7", which are single numbers in a text that was tokenized.</summary>
    public static Figure? ReadSpaced(Passage passage, int first)
    {
        if (!passage.Has(first, WordTraits.HasDigit) || !passage.Has(first + 1, WordTraits.HasDigit)
            || passage.Before(first + 1).Trim(' ') is not [var mark and (',' or '.')]
            || (mark == ',' && passage.TextOf(first + 1).Length != 3) || Read(passage, first + 1) is not { } tail
            || !Spelling.TryParseNumber($"{passage.TextOf(first)}{mark}{passage.TextOf(first + 1)}", out var value))
        {
            return null;
        }

        return tail with { Value = value * (tail.Value > 0 ? tail.Value / ValueOf(passage, first + 1) : 1), First = first };
    }

    public static Figure? Read(Passage passage, int first)
    {
        var words = passage.Words;
        var part = ReadPart(passage, first);
        if (part is null && !words[first].Is(WordTraits.Numeral) && !(words[first].Is(WordTraits.Scale) && passage.Has(first - 1, "a")))
        {
            return null;
        }

        var (value, step, last) = part ?? ReadNumber(passage, first);
        if (passage.Has(last + 1, "and") && passage.Has(last + 2, "a") && passage.Has(last + 3, "half"))
        {
            (value, step, last) = Scale(passage, value + 0.5, last + 3);
        }

        if (words[last].Is(WordTraits.Ordinal) || IsOrdinalEnding(passage, last + 1))
        {
            return new Figure(FigureKind.Rank, value, first, words[last].Is(WordTraits.Ordinal) ? last : last + 1);
        }

        var unit = UnitAt(passage, first, ref last);
        if (unit.IsNone && RangeEnd(passage, last) is { } upper)
        {
            // In "5 to 10 million euros", the first number shares the scale and the unit of the second.
            var (bound, _, end) = ReadNumber(passage, upper);
            var scale = words[end].Is(WordTraits.Scale) && last == first && value < ValueOf(passage, upper)
                ? bound / ValueOf(passage, upper)
                : 1;
            (value, step, unit) = (value * scale, step * scale, UnitAt(passage, upper, ref end));
        }

        var (below, above) = Rounding.Of(passage, first, last, value, step);
        var isYear = unit.IsNone && last == first && DateReader.IsYear(passage, first);
        return new Figure(FigureKind.Amount, value, first, last) { Unit = unit, Below = below, Above = above, IsYear = isYear };
    }

    /// <summary>Reads "half an hour" and "a quarter of a million".</summary>
    private static (double Value, double Step, int Last)? ReadPart(Passage passage, int first)
    {
        var article = passage.Has(first + 1, "of") ? first + 2 : first + 1;
        return passage.HasAny(first, "half", "quarter") && passage.HasAny(article, "a", "an")
            && passage.Has(article + 1, WordTraits.Scale | WordTraits.Unit)
                ? Scale(passage, 1 / passage.Words[first].Entry.Parts, article)
                : null;
    }

    /// <summary>Applies the scale that follows "half a" or "two and a half", if there is one.</summary>
    private static (double Value, double Step, int Last) Scale(Passage passage, double value, int last) =>
        passage.Has(last + 1, WordTraits.Scale) && passage.Words[last + 1].Entry.Value is var scale
            ? (value * scale, scale / 10, last + 1)
            : (value, 0.1, last);

    /// <summary>Reads "1.2 million" or "two hundred and five". The step is what its last digit is worth.</summary>
    private static (double Value, double Step, int Last) ReadNumber(Passage passage, int first)
    {
        var words = passage.Words;
        var digits = passage.TextOf(first);
        var (total, group, last) = (0.0, ValueOf(passage, first), first);
        var step = digits.Contains('.') ? Math.Pow(10, digits.IndexOf('.') + 1 - digits.Length) : char.IsAsciiDigit(digits[0]) ? 1 : 0;
        while (!words[last].Is(WordTraits.Ordinal) && last - first < 12)
        {
            var next = words[last].Is(WordTraits.Scale) && passage.Has(last + 1, "and") && !words[first].Is(WordTraits.HasDigit)
                ? last + 2
                : last + 1;
            if (next >= words.Length || passage.Before(next) is not ("" or " " or "-" or "\u00a0"))
            {
                break;
            }

            var value = words[next].Entry.Value;
            if (words[next].Is(WordTraits.Scale) && next == last + 1)
            {
                (total, group) = value < 1000 ? (total, group * value) : (total + (group * value), 0);
                step *= value;
            }
            else if (words[next].Is(WordTraits.Numeral) && !words[next].Is(WordTraits.HasDigit) && !words[first].Is(WordTraits.HasDigit)
                && (words[last].Is(WordTraits.Scale) || (words[last].Entry.Value >= 20 && value < 10)))
            {
                group += value;
            }
            else
            {
                break;
            }

            last = next;
        }

        return (total + group, step, last);
    }

    /// <summary>Finds the sign or code before a number, or else the sign or word after it, which then becomes its last.</summary>
    private static Unit UnitAt(Passage passage, int first, ref int last)
    {
        var words = passage.Words;
        if (passage.Before(first).TrimEnd(' ') is [.., var sign and not '%'] && Lexicon.Find([sign]).Unit is { IsNone: false } currency)
        {
            return currency;
        }

        var after = passage.Before(last + 1);
        if (after.TrimStart(" \u00a0") is [var mark, ..] && (mark == '%' || !passage.Has(last + 1, WordTraits.HasDigit))
            && Lexicon.Find([mark]).Unit is { IsNone: false } marked)
        {
            return marked;
        }

        if (last + 1 < words.Length && after is "" or " " or "-" or "\u00a0"
            && (words[last + 1].Traits & (WordTraits.Unit | WordTraits.Frequency)) == WordTraits.Unit)
        {
            return words[++last].Entry.Unit;
        }

        return passage.Has(first - 1, WordTraits.Acronym) && passage.Before(first) is " " ? words[first - 1].Entry.Unit : default;
    }

    private static int? RangeEnd(Passage passage, int last)
    {
        var hasWord = passage.HasAny(last + 1, "to", "and", "or");
        var upper = hasWord ? last + 2 : last + 1;
        return passage.Has(upper, WordTraits.Numeral) && (hasWord || passage.Before(upper) is "-" or "–") ? upper : null;
    }
}
