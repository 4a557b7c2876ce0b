namespace Vista.Reading;

/// <summary>Finds the figures of a prose.</summary>
internal static class FigureReader
{
    private const WordTraits Starters = WordTraits.Numeral | WordTraits.Scale | WordTraits.Multitude | WordTraits.Part | WordTraits.Month
        | WordTraits.Weekday | WordTraits.Unit | WordTraits.Frequency;

    public static void Read(Prose prose)
    {
        var words = prose.Words;
        for (var i = 0; i < words.Length; i++)
        {
            if (!words[i].Is(Starters))
            {
                continue;
            }

            var found = words[i].Is(WordTraits.Frequency) || IsRate(prose, i)
                ? OneOf(prose, i)
                : DateReader.Read(prose, i) ?? AmountReader.Read(prose, i);
            if ((LooseReader.Read(prose, i) ?? DateReader.ReadYears(prose, i) ?? SpokenNumbers.Read(prose, i)) is { } meant
                && meant.Last >= (found?.Last ?? i))
            {
                if (found is { } literal && !prose.IsAnswer)
                {
                    prose.Figures.Add(literal);
                }

                found = meant;
            }

            // A source backs each way of reading it. "A year" backs "12 months", and "half" backs "50%".
            var other = found is null && words[i].Is(WordTraits.Unit) ? OneOf(prose, i) : AmountReader.ReadSpaced(prose, i);
            if (other is not null && prose.Has(i + 1, WordTraits.HasDigit) && prose.TextOf(i + 1) is ['0', _, _])
            {
                found = other;
            }
            else if (other is not null && !prose.IsAnswer)
            {
                prose.Figures.Add(other.Value);
            }

            if (found is { } figure)
            {
                Add(prose, figure);
                i = figure.Last;
            }
        }

        if (!prose.IsAnswer)
        {
            FieldFigures.Add(prose);
        }
    }

    private static void Add(Prose prose, Figure figure)
    {
        // A source's timestamp backs a time that the answer gives, and no other number.
        if (!prose.Has(figure.First, WordTraits.Aside) || (!prose.IsAnswer && (figure.Kind == FigureKind.Time || figure.IsYear)))
        {
            prose.Figures.Add(figure);
        }

        foreach (ref var word in prose.Words[figure.First..(figure.Last + 1)])
        {
            // This "may" is the month.
            word.Traits = (word.Traits | WordTraits.Figure) & ~(word.Is(WordTraits.Month) ? WordTraits.Grammar | WordTraits.Auxiliary : 0);
        }
    }

    /// <summary>Tells whether a word is the unit of time in "$900 a month" or "three times per day".</summary>
    private static bool IsRate(Prose prose, int word) =>
        prose.Words[word].Entry.Unit.Dimension == prose.Language.Lexicon.Find("ms").Unit.Dimension
        && (prose.HasAny(word - 1, "per", "once a")
            || (prose.Has(word - 1, "a") && (prose.Has(word - 2, WordTraits.Figure) || prose.Has(word - 2, "times"))));

    private static Figure OneOf(Prose prose, int unit) =>
        new(FigureKind.Amount, 1, unit, unit) { Unit = prose.Words[unit].Entry.Unit };
}
