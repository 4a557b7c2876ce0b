namespace Vista.Gaps;

/// <summary>What follows from a word's spelling alone.</summary>
internal sealed class Term
{
    private const int Slots = 1 << 15;

    /// <summary>
    /// The latest term for each slot, shared by all threads. It holds hashes and no text, and a race only costs an analysis.
    /// </summary>
    private static readonly Term?[] Recent = new Term?[Slots];

    private readonly ulong _spelling;

    private Term(ulong spelling, ReadOnlySpan<char> word)
    {
        (_spelling, Traits) = (spelling, Spelling.TraitsOf(word));
        if (Spelling.TryParseNumber(word, out var value))
        {
            (Traits, Concept) = (Traits | WordTraits.Numeral, WordKey.Of(value));
        }
        else if (Traits != WordTraits.Compound)
        {
            var folded = WordKey.Fold(word, stackalloc char[WordKey.MaxLength]);

            // In capitals, these are not the grammar words that they spell.
            Entry = Lexicon.Find(word switch { "US" or "U.S" => "usa", "WHO" or "IT" => "", _ => folded });
            Traits |= Entry.Traits;
            Concept = Entry.Traits.HasFlag(WordTraits.Numeral)
                ? WordKey.Of(Entry.Value)
                : WordKey.OfStem(Entry.Lemma ?? (ReadOnlySpan<char>)folded);
            Sense = Senses.Of(Concept);
        }
    }

    public Entry Entry { get; } = Entry.Plain;

    public WordTraits Traits { get; }

    /// <summary>Gets the key that it shares with its other forms.</summary>
    public ulong Concept { get; }

    public int Sense { get; }

    public static Term Of(ReadOnlySpan<char> word)
    {
        var spelling = WordKey.Of(word);
        ref var slot = ref Recent[spelling % Slots];
        return slot is { } term && term._spelling == spelling ? term : slot = new Term(spelling, word);
    }
}
