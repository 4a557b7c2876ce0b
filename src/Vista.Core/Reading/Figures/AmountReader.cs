namespace Vista.Reading;

/// <summary>Reads the figures that are amounts and ranks, in digits or in words, with their scales and units.</summary>
internal static class AmountReader
{
    private static readonly WordList DecimalPoint = new("decimal-point");

    public static double ValueOf(Prose prose, int word) => prose.Words[word].Lexeme.Value;

    /// <summary>Tells whether a word is the "th" of "30th".</summary>
    public static bool IsOrdinalEnding(Prose prose, int word) =>
        word < prose.Words.Length && prose.Before(word).IsEmpty && prose.TextOf(word) is "st" or "nd" or "rd" or "th";

    /// <summary>Gives the second reading of "16, 800" and "98. 7", which are single numbers in a text that was tokenized.</summary>
    public static Figure? ReadSpaced(Prose prose, int first)
    {
        if (!prose.Has(first, WordTraits.HasDigit) || !prose.Has(first + 1, WordTraits.HasDigit)
            || prose.Before(first + 1).Trim(' ') is not [var mark and (',' or '.')]
            || (mark == ',' && prose.TextOf(first + 1).Length != 3) || Read(prose, first + 1) is not { } tail
            || !WordSpelling.TryParseNumber($"{prose.TextOf(first)}{mark}{prose.TextOf(first + 1)}", out var value))
        {
            return null;
        }

        return tail with { Value = value * (tail.Value > 0 ? tail.Value / ValueOf(prose, first + 1) : 1), First = first };
    }

    public static Figure? Read(Prose prose, int first)
    {
        var words = prose.Words;
        var part = ReadPart(prose, first);
        if (part is null && !words[first].Is(WordTraits.Numeral) && !(words[first].Is(WordTraits.Scale) && prose.Has(first - 1, "a")))
        {
            return null;
        }

        var (value, step, last) = part ?? ReadNumber(prose, first);
        if (prose.Has(last + 1, "and") && prose.Has(last + 2, "a") && prose.Has(last + 3, "half"))
        {
            (value, step, last) = Scale(prose, value + 0.5, last + 3);
        }

        if (words[last].Is(WordTraits.Ordinal) || IsOrdinalEnding(prose, last + 1))
        {
            return new Figure(FigureKind.Rank, value, first, words[last].Is(WordTraits.Ordinal) ? last : last + 1);
        }

        var unit = UnitAt(prose, first, ref last);
        if (unit.IsNone && RangeEnd(prose, last) is { } upper)
        {
            // In "5 to 10 million euros", the first number shares the scale and the unit of the second.
            var (bound, _, end) = ReadNumber(prose, upper);
            var scale = words[end].Is(WordTraits.Scale) && last == first && value < ValueOf(prose, upper)
                ? bound / ValueOf(prose, upper)
                : 1;
            (value, step, unit) = (value * scale, step * scale, UnitAt(prose, upper, ref end));
        }

        var isYear = unit.IsNone && last == first && DateReader.IsYear(prose, first);
        return Rounding.Apply(prose, new Figure(FigureKind.Amount, value, first, last) { Unit = unit, IsYear = isYear }, step);
    }

    /// <summary>Reads "half an hour" and "a quarter of a million".</summary>
    private static (double Value, double Step, int Last)? ReadPart(Prose prose, int first)
    {
        var article = prose.Has(first + 1, "of") ? first + 2 : first + 1;
        return prose.HasAny(first, "half", "quarter") && prose.HasAny(article, "a", "an")
            && prose.Has(article + 1, WordTraits.Scale | WordTraits.Unit)
                ? Scale(prose, 1 / prose.Words[first].Entry.Parts, article)
                : null;
    }

    /// <summary>Applies the scale that follows "half a" or "two and a half", if there is one.</summary>
    private static (double Value, double Step, int Last) Scale(Prose prose, double value, int last) =>
        prose.Has(last + 1, WordTraits.Scale) && prose.Words[last + 1].Lexeme.Value is var scale
            ? (value * scale, scale / 10, last + 1)
            : (value, 0.1, last);

    /// <summary>Tells whether a word ends "twenty - five", as a transcript that was tokenized writes it.</summary>
    private static bool IsSpacedCompound(Prose prose, int word) =>
        prose.Before(word) is " - " && ValueOf(prose, word - 1) is >= 20 and <= 90 && !prose.Has(word - 1, WordTraits.HasDigit);

    /// <summary>Reads "1.2 million" or "two hundred and five". The step is what its last digit is worth.</summary>
    private static (double Value, double Step, int Last) ReadNumber(Prose prose, int first)
    {
        var words = prose.Words;
        var digits = prose.TextOf(first);
        var (total, group, last) = (0.0, ValueOf(prose, first), first);
        var step = digits.Contains('.') ? Math.Pow(10, digits.IndexOf('.') + 1 - digits.Length) : char.IsAsciiDigit(digits[0]) ? 1 : 0;
        while (!words[last].Is(WordTraits.Ordinal) && last - first < 12)
        {
            var next = words[last].Is(WordTraits.Scale) && prose.Has(last + 1, "and") && !words[first].Is(WordTraits.HasDigit)
                ? last + 2
                : last + 1;
            if (next >= words.Length || !(prose.Before(next) is "" or " " or "-" || IsSpacedCompound(prose, next)))
            {
                break;
            }

            var value = words[next].Lexeme.Value;
            if (prose.Has(next, DecimalPoint) && SpokenNumbers.Digit(prose, next + 1) is not null && step == 0)
            {
                for (step = 1; next - first < 12 && SpokenNumbers.Digit(prose, next + 1) is { } digit; next++)
                {
                    (step, group) = (step / 10, group + (digit * step / 10));
                }
            }
            else if (words[next].Is(WordTraits.Scale) && next == last + 1)
            {
                (total, group) = value < 1000 ? (total, group * value) : (total + (group * value), 0);
                step *= value;
            }
            else if (words[next].Is(WordTraits.Numeral) && !words[next].Is(WordTraits.HasDigit) && !words[first].Is(WordTraits.HasDigit)
                && (words[last].Is(WordTraits.Scale) || (words[last].Lexeme.Value >= 20 && value < 10)))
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
    private static Unit UnitAt(Prose prose, int first, ref int last)
    {
        var words = prose.Words;
        if (prose.Before(first).TrimEnd(' ') is [.., var sign and not '%']
            && prose.Language.Lexicon.Find([sign]).Unit is { IsNone: false } currency)
        {
            return currency;
        }

        var after = prose.Before(last + 1);
        if (after.TrimStart(' ') is [var mark, ..] && (mark == '%' || !prose.Has(last + 1, WordTraits.HasDigit))
            && prose.Language.Lexicon.Find([mark]).Unit is { IsNone: false } marked)
        {
            return marked;
        }

        if (last + 1 < words.Length && after is "" or " " or "-"
            && (words[last + 1].Traits & (WordTraits.Unit | WordTraits.Frequency)) == WordTraits.Unit)
        {
            return words[++last].Entry.Unit;
        }

        return prose.Has(first - 1, WordTraits.Acronym) && prose.Before(first) is " " ? words[first - 1].Entry.Unit : default;
    }

    private static int? RangeEnd(Prose prose, int last)
    {
        var hasWord = prose.HasAny(last + 1, "to", "and", "or");
        var upper = hasWord ? last + 2 : last + 1;
        return prose.Has(upper, WordTraits.Numeral) && (hasWord || prose.Before(upper) is "-" or "–") ? upper : null;
    }
}
