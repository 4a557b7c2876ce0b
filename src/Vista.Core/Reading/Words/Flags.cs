namespace Vista.Reading;

/// <summary>Reads a key whose value is a truth value or a null as a statement: <c>"refundable": false</c> says "not refundable".</summary>
internal static class Flags
{
    private static readonly WordList Yes = new("true-values");
    private static readonly WordList No = new("false-values");
    private static readonly WordList Unknown = new("null-values");

    public static void Mark(Prose prose)
    {
        var words = prose.Words;
        for (var i = 1; i < words.Length; i++)
        {
            ref var value = ref words[i];
            if (!words[i - 1].Is(WordTraits.Key | WordTraits.Label) || value.Is(WordTraits.Key)
                || PolarityOf(value.Lexeme) is not { } polarity
                || prose.ClauseEnd(i) != i + 1 || value.Clause == words[i - 1].Clause || value.Sentence != words[i - 1].Sentence
                || (words[i - 1].Is(WordTraits.Label) && prose.Before(i + 1) is not ([] or ['\n', ..])))
            {
                continue;
            }

            value.Traits = (value.Traits | WordTraits.Talk) & ~(WordTraits.Negator | WordTraits.Doubt);
            for (var key = i - 1; key >= 0 && words[key].Clause == words[i - 1].Clause; key--)
            {
                // What is true or false is said, and can be missed. What is null is not.
                words[key].Traits =
                    (words[key].Traits | WordTraits.Flag) & ~(polarity == Polarity.Unknown ? 0 : WordTraits.Key | WordTraits.Label);
                words[key].Polarity = polarity;
            }
        }
    }

    private static Polarity? PolarityOf(Lexeme value) =>
        Yes.Has(value) ? Polarity.Affirmed : No.Has(value) ? Polarity.Negated : Unknown.Has(value) ? Polarity.Unknown : null;
}
