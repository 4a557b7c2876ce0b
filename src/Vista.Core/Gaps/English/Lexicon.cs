using System.Globalization;

namespace Vista.Gaps;

/// <summary>The English word lists, as one table.</summary>
internal static class Lexicon
{
    private static readonly Dictionary<ulong, Entry> Entries = Build();

    public static Entry Find(ReadOnlySpan<char> lowercaseWord) =>
        Entries.TryGetValue(WordKey.Of(lowercaseWord), out var entry) ? entry : Entry.Plain;

    public static string[] Words(string list) => list.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Splits a list whose groups end in a semicolon.</summary>
    public static string[] Groups(string list) => list.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static Dictionary<ulong, Entry> Build()
    {
        var entries = new Dictionary<ulong, Entry>(4096);
        Mark(GrammarWords.Plain, WordTraits.Grammar);
        Mark(GrammarWords.Auxiliaries, WordTraits.Grammar | WordTraits.Auxiliary);
        Mark(GrammarWords.ClauseStarters, WordTraits.Grammar | WordTraits.StartsClause);
        Mark(GrammarWords.Abbreviations, WordTraits.Abbreviation);
        Mark(GrammarWords.Foreign, WordTraits.Foreign);
        Mark(TalkWords.All, WordTraits.Talk);
        Mark(NegationWords.Particles, WordTraits.Grammar | WordTraits.Negator);
        Mark(NegationWords.Verbs, WordTraits.Negator);
        Mark(NegationWords.Doubts, WordTraits.Doubt);
        Mark(NegationWords.Giving, WordTraits.Giving);
        Mark(NegationWords.Transparent, WordTraits.Transparent);
        Mark(FigureWords.Approximators, WordTraits.Grammar | WordTraits.Approximator);
        Mark(FigureWords.Frequencies, WordTraits.Frequency);
        Count(FigureWords.Cardinals, WordTraits.Numeral);
        Count(FigureWords.Ordinals, WordTraits.Numeral | WordTraits.Ordinal);
        Count(FigureWords.Scales, WordTraits.Scale);
        Count(FigureWords.Multitudes, WordTraits.Multitude);
        ForEachValue(FigureWords.Parts, (entry, parts) => (entry.Traits, entry.Parts) = (entry.Traits | WordTraits.Part, parts));
        Count(FigureWords.Months, WordTraits.Month);
        Count(FigureWords.Weekdays, WordTraits.Weekday);
        Relate(WordForms.Irregular, WordTraits.None);
        Relate(WordForms.Places, WordTraits.Proper);
        Mark(CommonNames.All, WordTraits.Proper);
        foreach (var (index, dimension) in FigureWords.Units.Index())
        {
            ForEachValue(
                dimension, (entry, size) => (entry.Traits, entry.Unit) = (entry.Traits | WordTraits.Unit, new Unit(index + 1, size)));
        }

        return entries;

        void Mark(string list, WordTraits traits) => Array.ForEach(Words(list), word => At(entries, word).Traits |= traits);

        void Count(string list, WordTraits traits) =>
            ForEachValue(list, (entry, value) => (entry.Traits, entry.Value) = (entry.Traits | traits, value));

        void Relate(string list, WordTraits traits)
        {
            foreach (var forms in Groups(list).Select(Words))
            {
                foreach (var entry in forms.Select(form => At(entries, form)))
                {
                    (entry.Traits, entry.Lemma) = (entry.Traits | traits, forms[0]);
                }
            }
        }

        void ForEachValue(string list, Action<Entry, double> set)
        {
            foreach (var group in Groups(list).Select(Words))
            {
                Array.ForEach(group[1..], word => set(At(entries, word), double.Parse(group[0], CultureInfo.InvariantCulture)));
            }
        }
    }

    /// <summary>Gives the entry to fill in for a word, or for a phrase that is written with an underscore.</summary>
    private static Entry At(Dictionary<ulong, Entry> entries, string word)
    {
        if (word.Split('_') is [var first, var second])
        {
            var phrase = At(At(entries, first).Phrases ??= [], second);
            phrase.Lemma ??= word;
            return phrase;
        }

        return entries.TryGetValue(WordKey.Of(word), out var entry) ? entry : entries[WordKey.Of(word)] = new Entry();
    }
}
