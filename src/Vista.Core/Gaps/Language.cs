using System.Text;
using Vista.Vectors;

namespace Vista.Gaps;

/// <summary>Tells English, which the word lists of the gap check are for, from other languages.</summary>
internal static class Language
{
    private const int SampleWords = 400;

    /// <summary>A table, a log or a terse list has few grammar words of any language, and counts as English.</summary>
    public static bool IsEnglish(Passage passage, VectorTable table)
    {
        var words = passage.Words;
        var start = 0;
        while (start < words.Length && words[start].Is(WordTraits.Framing))
        {
            // A model may think in another language than it answers in.
            start++;
        }

        var step = Math.Max(1, (words.Length - start) / SampleWords);
        var (count, english, foreign) = (0, 0, 0);
        for (var i = start; i < words.Length; i += step)
        {
            count++;
            english += words[i].Is(WordTraits.Grammar) && !words[i].Is(WordTraits.Foreign) && words[i].Span.Length > 1 ? 1 : 0;
            foreign += words[i].Is(WordTraits.Foreign) && !IsPartOfName(passage, i) ? 1 : 0;
        }

        if (foreign > english && foreign * 10 >= count)
        {
            return false;
        }

        return english * 6 >= count || !IsMostlyUnknown(passage, table, start, step);
    }

    private static bool IsPartOfName(Passage passage, int index) =>
        (passage.Has(index, WordTraits.Capitalized) && !passage.Has(index, WordTraits.Initial))
        || (passage.TextOf(index) is "de" or "la" or "del" or "van" or "der" or "von" or "da" or "di" or "Van" or "De"
            && passage.Has(index + 1, WordTraits.Capitalized | WordTraits.Foreign));

    private static bool IsMostlyUnknown(Passage passage, VectorTable table, int start, int step)
    {
        var (count, unknown, accented) = (0, 0, 0);
        for (var i = start; i < passage.Words.Length; i += step)
        {
            if (!passage.Has(i, WordTraits.Capitalized | WordTraits.HasDigit) && passage.TextOf(i).Length > 2)
            {
                count++;
                unknown += table.Find(passage.TextOf(i)) >= 0 ? 0 : 1;
                accented += Ascii.IsValid(passage.TextOf(i)) ? 0 : 1;
            }
        }

        // An accent is as much evidence as another word.
        return count >= 2 && count + accented >= 4 && unknown >= count * 0.7;
    }
}
