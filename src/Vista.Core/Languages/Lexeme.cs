using System.Runtime.InteropServices;

namespace Vista.Languages;

/// <summary>All that follows from a word's spelling alone. Every place where a text has that spelling shares one. Immutable.</summary>
internal sealed class Lexeme
{
    private readonly ArraySegment<uint> _links;
    private readonly ListSet _lists;

    public Lexeme(Language language, ulong spelling, ReadOnlySpan<char> word)
    {
        var lexicon = language.Lexicon;
        var folded = ConceptKey.Fold(word, stackalloc char[ConceptKey.MaxLength]);
        (Spelling, Folded, Key) = (spelling, ConceptKey.Of(folded), WordKey.Of(word));
        (Shape, Traits) = (WordSpelling.ShapeOf(word), WordSpelling.TraitsOf(word));
        (Kind, _lists) = lexicon.ListingOf(Key);
        Row = language.Vocabulary?.Find(word) ?? -1;

        if (char.IsNumber(word[0]))
        {
            Kind |= WordKind.Number;
        }
        else if (WordSpelling.EndsInAny(word, lexicon.NegationEndings) is > 0 and var ending)
        {
            // A text that was tokenized has the ending as a word by itself.
            Kind |= word.Length > ending ? WordKind.Negation : WordKind.None;
            Traits = (Traits & WordTraits.Capitalized) | WordTraits.Grammar | WordTraits.Auxiliary | WordTraits.Negator;
        }

        if (WordSpelling.TryParseNumber(word, out var value))
        {
            (Traits, Value, Concept) = (Traits | WordTraits.Numeral, value, ConceptKey.Of(value));
        }
        else if (!Traits.HasFlag(WordTraits.Compound))
        {
            Entry = lexicon.Find(word) is var asWritten && asWritten != Entry.Plain ? asWritten : lexicon.Find(folded);
            (Traits, Value) = (Traits | Entry.Traits, Entry.Value);
            var stem = ConceptKey.StemOf(Entry.Lemma ?? (ReadOnlySpan<char>)folded, language.Stem, stackalloc char[ConceptKey.MaxLength]);
            Concept = Traits.HasFlag(WordTraits.Numeral) ? ConceptKey.Of(Value) : ConceptKey.Of(stem);
            (PartOfSpeech, _links) = Traits.HasFlag(WordTraits.Grammar) ? default : language.Thesaurus.Find(stem);
            Sense = lexicon.SenseOf(Concept);
        }
    }

    /// <summary>Makes the lexeme of a phrase that the lexicon has.</summary>
    public Lexeme(Language language, string phrase)
    {
        (Entry, Key, Row) = (language.Lexicon.Find(phrase), WordKey.Of(phrase), -1);
        (Traits, Value, Concept) = (Entry.Traits, Entry.Value, ConceptKey.OfStem(Entry.Lemma, language.Stem));
        (Sense, _lists) = (language.Lexicon.SenseOf(Concept), language.Lexicon.ListingOf(Key).Lists);
    }

    /// <summary>Gets its <see cref="SpellingHash"/>.</summary>
    public ulong Spelling { get; }

    /// <summary>Gets the hash of the word in lower case.</summary>
    public ulong Folded { get; }

    /// <summary>Gets its <see cref="WordKey"/>.</summary>
    public ulong Key { get; }

    /// <summary>Gets the hash that it shares with its other forms.</summary>
    public ulong Concept { get; }

    public WordShape Shape { get; }

    public WordKind Kind { get; }

    public WordTraits Traits { get; }

    public Entry Entry { get; } = Entry.Plain;

    public Sense Sense { get; }

    public PartOfSpeech PartOfSpeech { get; }

    /// <summary>Gets its ties in the <see cref="Thesaurus"/>.</summary>
    public ReadOnlySpan<Link> Links => MemoryMarshal.Cast<uint, Link>(_links.AsSpan());

    /// <summary>Gets the value of a number in digits, or else that of its <see cref="Entry"/>.</summary>
    public double Value { get; }

    /// <summary>Gets its row in the <see cref="Language.Vocabulary"/>, or -1.</summary>
    public int Row { get; }

    /// <summary>Tells whether it is on the <see cref="WordList"/> of a number.</summary>
    public bool IsOn(int list) => _lists.Has(list);

    public bool Is(WordKind kinds) => (Kind & kinds) != 0;

    public bool Is(WordTraits traits) => (Traits & traits) != 0;

    public bool Is(WordShape shapes) => (Shape & shapes) != 0;
}
