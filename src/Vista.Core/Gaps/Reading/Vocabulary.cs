using System.Runtime.InteropServices;
using Vista.Text;

namespace Vista.Gaps;

/// <summary>Numbers the concepts of a source and then of its summary. Each distinct spelling is analysed once.</summary>
internal sealed class Vocabulary
{
    private readonly Dictionary<ulong, Term> _terms = [];
    private readonly Dictionary<ulong, int> _indexes = [];
    private readonly List<Concept> _concepts = [];

    /// <summary>Gets the concepts, in order of first appearance.</summary>
    public Span<Concept> Concepts => CollectionsMarshal.AsSpan(_concepts);

    public Word Read(string text, TextSpan span)
    {
        ref var term = ref CollectionsMarshal.GetValueRefOrAddDefault(_terms, WordKey.Of(text.Slice(span)), out var known);
        if (!known)
        {
            term = Analyze(text.Slice(span), span);
        }

        return new Word { Span = span, Entry = term.Entry, Traits = term.Traits, Concept = term.Concept };
    }

    /// <summary>Makes one word of a phrase that the lexicon knows.</summary>
    public Word Read(Entry phrase, TextSpan span, WordTraits spelling) =>
        new() { Span = span, Entry = phrase, Traits = phrase.Traits | spelling, Concept = Intern(WordKey.OfStem(phrase.Lemma), span) };

    /// <summary>Gives the index of a word's concept, or -1 when neither text has it.</summary>
    public int Find(ReadOnlySpan<char> lowercaseWord) => _indexes.GetValueOrDefault(WordKey.OfStem(lowercaseWord), -1);

    public void Clear()
    {
        _terms.Clear();
        _indexes.Clear();
        _concepts.Clear();
    }

    private Term Analyze(ReadOnlySpan<char> word, TextSpan span)
    {
        var traits = Spelling.TraitsOf(word);
        if (traits == WordTraits.Compound)
        {
            return new Term(Entry.Plain, traits, 0);
        }

        if (Spelling.TryParseNumber(word, out var value))
        {
            return new Term(Entry.Plain, traits | WordTraits.Numeral, Intern(WordKey.Of(value), span));
        }

        var folded = traits == WordTraits.None && word.Length <= WordKey.MaxLength ? word : WordKey.Fold(word, stackalloc char[WordKey.MaxLength]);

        // In capitals, these are not the grammar words that they spell.
        var entry = Lexicon.Find(word switch { "US" or "U.S" => "usa", "WHO" or "IT" => "", _ => folded });
        var key = entry.Traits.HasFlag(WordTraits.Numeral) ? WordKey.Of(entry.Value) : WordKey.OfStem(entry.Lemma ?? folded);
        return new Term(entry, traits | entry.Traits, Intern(key, span));
    }

    private int Intern(ulong key, TextSpan spelling)
    {
        ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(_indexes, key, out var known);
        if (!known)
        {
            index = _concepts.Count;
            _concepts.Add(new Concept { Spelling = spelling, Sense = Senses.Of(key), Counterpart = index });
        }

        return index;
    }

    private readonly record struct Term(Entry Entry, WordTraits Traits, int Concept);
}
