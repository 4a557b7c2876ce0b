using System.Globalization;
using System.Runtime.InteropServices;

namespace Vista.Languages;

/// <summary>A language's lists, turned round so that a word finds what they say of it.</summary>
internal sealed class Lexicon
{
    private static readonly (string List, WordTraits Traits)[] TraitLists =
    [
        ("grammar", WordTraits.Grammar),
        ("helping-verbs", WordTraits.Grammar | WordTraits.Auxiliary),
        ("clause-starters", WordTraits.Grammar | WordTraits.StartsClause),
        ("talk", WordTraits.Talk),
        ("negating-particles", WordTraits.Grammar | WordTraits.Negator),
        ("negating-verbs", WordTraits.Negator),
        ("doubts", WordTraits.Doubt),
        ("giving", WordTraits.Giving),
        ("transparent", WordTraits.Transparent),
        ("approximators", WordTraits.Grammar | WordTraits.Approximator),
        ("frequencies", WordTraits.Frequency),
        ("names", WordTraits.Proper),
    ];

    private static readonly (string List, WordTraits Traits)[] ValueLists =
    [
        ("cardinals", WordTraits.Numeral),
        ("ordinals", WordTraits.Numeral | WordTraits.Ordinal),
        ("scales", WordTraits.Scale),
        ("multitudes", WordTraits.Multitude),
        ("parts", WordTraits.Part),
        ("months", WordTraits.Month),
        ("weekdays", WordTraits.Weekday),
    ];

    private readonly Dictionary<ulong, (WordKind Kind, ListSet Lists)> _listings = new(8192);
    private readonly Dictionary<string, Entry> _entries = new(4096);
    private readonly Dictionary<ulong, Sense> _senses = new(512);
    private readonly LanguageData _data;

    public Lexicon(Language language)
    {
        _data = language.Data;
        NegationEndings = _data.Words("negation-ending");
        ListWords();
        GiveTraits();
        GiveValues();
        GiveLemmas("irregular-forms", WordTraits.None);
        GiveLemmas("places", WordTraits.Proper);
        GiveLemmas("other-names", WordTraits.Proper);
        GiveSenses(language.Stem);
    }

    public string[] NegationEndings { get; }

    /// <summary>Gives the classes and the lists of a word, by its <see cref="WordKey"/>.</summary>
    public (WordKind Kind, ListSet Lists) ListingOf(ulong key) => _listings.GetValueOrDefault(key);

    /// <summary>
    /// Looks up a word in lower case, a phrase with an underscore, or a word whose capitals give it a meaning of its own.
    /// </summary>
    public Entry Find(ReadOnlySpan<char> word) =>
        _entries.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var entry) ? entry : Entry.Plain;

    public Sense SenseOf(ulong concept) => _senses.GetValueOrDefault(concept);

    private static double ValueOf(string[] words) => double.Parse(words[0], CultureInfo.InvariantCulture);

    private void ListWords()
    {
        foreach (var (number, name) in WordList.Names.Index())
        {
            // The list of a class has the class's name.
            Enum.TryParse(name.Replace("-", "", StringComparison.Ordinal), ignoreCase: true, out WordKind kind);
            foreach (var word in _data.Words(name))
            {
                ref var listing = ref CollectionsMarshal.GetValueRefOrAddDefault(_listings, WordKey.Of(word), out _);
                listing.Kind |= kind;
                listing.Lists.Add(number);
            }
        }
    }

    private void GiveTraits()
    {
        foreach (var (list, traits) in TraitLists)
        {
            Array.ForEach(_data.Words(list), word => EntryOf(word).Traits |= traits);
        }

        foreach (var entry in _data.Words("negation").Select(EntryOf).Where(entry => !entry.Traits.HasFlag(WordTraits.Doubt)))
        {
            entry.Traits |= WordTraits.Grammar | WordTraits.Negator;
        }
    }

    private void GiveValues()
    {
        foreach (var (list, traits) in ValueLists)
        {
            foreach (var words in _data.Groups(list).Select(group => group[0]))
            {
                foreach (var entry in words.Skip(1).Select(EntryOf))
                {
                    entry.Traits |= traits;
                    (entry.Value, entry.Parts) = traits == WordTraits.Part ? (entry.Value, ValueOf(words)) : (ValueOf(words), entry.Parts);
                }
            }
        }

        foreach (var (index, dimension) in _data.Groups("units").Index())
        {
            foreach (var (words, entry) in dimension.SelectMany(words => words.Skip(1).Select(word => (words, EntryOf(word)))))
            {
                (entry.Traits, entry.Unit) = (entry.Traits | WordTraits.Unit, new Unit(index + 1, ValueOf(words)));
            }
        }
    }

    private void GiveLemmas(string list, WordTraits traits)
    {
        foreach (var forms in _data.Groups(list).Select(group => group[0]))
        {
            foreach (var entry in forms.Select(EntryOf))
            {
                (entry.Traits, entry.Lemma) = (entry.Traits | traits, forms[0].ToLowerInvariant());
            }
        }
    }

    private void GiveSenses(Language.Stemmer stem)
    {
        var converses = _data.Groups("converses");
        foreach (var (index, sides) in converses.Concat(_data.Groups("senses")).Index())
        {
            foreach (var (side, word) in sides.Index().SelectMany(side => side.Item.Select(word => (side.Index, word))))
            {
                _senses.TryAdd(ConceptKey.OfStem(word, stem),
                    new Sense(index + 1, IsSecond: side > 0, IsConverse: index < converses.Length));
            }
        }
    }

    private Entry EntryOf(string word)
    {
        var entry = CollectionsMarshal.GetValueRefOrAddDefault(_entries, word, out _) ??= new Entry();
        if (word.Split('_') is [var first, var second])
        {
            (EntryOf(first).Phrases ??= [])[ConceptKey.Of(second)] = word;
            entry.Lemma ??= word;
        }

        return entry;
    }
}
