namespace Vista.Gaps;

/// <summary>Finds the figures of a passage.</summary>
internal static class FigureReader
{
    private const WordTraits Starters = WordTraits.Numeral | WordTraits.Scale | WordTraits.Multitude | WordTraits.Part | WordTraits.Month
        | WordTraits.Weekday | WordTraits.Unit | WordTraits.Frequency;

    private static readonly int Time = Lexicon.Find("day").Unit.Dimension;

    public static void Read(Passage passage, bool isSummary)
    {
        var words = passage.Words;
        for (var i = 0; i < words.Length; i++)
        {
            if (!words[i].Is(Starters))
            {
                continue;
            }

            var found = words[i].Is(WordTraits.Frequency) || IsRate(passage, i)
                ? OneOf(passage, i)
                : DateReader.Read(passage, i) ?? AmountReader.Read(passage, i);
            if ((LooseReader.Read(passage, i) ?? DateReader.ReadYears(passage, i)) is { } meant && meant.Last >= (found?.Last ?? i))
            {
                if (found is { } literal && !isSummary)
                {
                    passage.Figures.Add(literal);
                }

                found = meant;
            }

            // A source backs each way of reading it. "A year" backs "12 months", and "half" backs "50%".
            var other = found is null && words[i].Is(WordTraits.Unit) ? OneOf(passage, i) : AmountReader.ReadSpaced(passage, i);
            if (other is not null && passage.Has(i + 1, WordTraits.HasDigit) && passage.TextOf(i + 1) is ['0', _, _])
            {
                found = other;
            }
            else if (other is not null && !isSummary)
            {
                passage.Figures.Add(other.Value);
            }

            if (found is { } figure)
            {
                Add(passage, figure);
                i = figure.Last;
            }
        }
    }

    private static void Add(Passage passage, Figure figure)
    {
        if (!passage.Has(figure.Last, WordTraits.Framing))
        {
            passage.Figures.Add(figure);
        }

        foreach (ref var word in passage.Words[figure.First..(figure.Last + 1)])
        {
            // This "may" is the month.
            word.Traits = (word.Traits | WordTraits.Figure) & ~(word.Is(WordTraits.Month) ? WordTraits.Grammar | WordTraits.Auxiliary : 0);
        }
    }

    /// <summary>Tells whether a word is the unit of time in "$900 a month" or "three times per day".</summary>
    private static bool IsRate(Passage passage, int word) =>
        passage.Words[word].Entry.Unit.Dimension == Time
        && (passage.HasAny(word - 1, "per", "once a")
            || (passage.Has(word - 1, "a") && (passage.Has(word - 2, WordTraits.Figure) || passage.Has(word - 2, "times"))));

    private static Figure OneOf(Passage passage, int unit) =>
        new(FigureKind.Amount, 1, unit, unit) { Unit = passage.Words[unit].Entry.Unit };
}
