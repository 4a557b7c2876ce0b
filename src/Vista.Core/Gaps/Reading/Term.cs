using Vista.Text;

namespace Vista.Gaps;

/// <summary>What follows from a word's spelling alone.</summary>
internal sealed class Term
{
    private const int Slots = 1 << 15;

    /// <summary>
    /// The latest term for each slot, shared by all threads. It holds hashes and no text, and a race only costs an analysis.
    /// </summary>
    private static readonly Term?[] Recent = new Term?[Slots];

    /// <summary>Stands in for an empty slot.</summary>
    private static readonly Term Filler = new(WordKey.Of("a"), "a");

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

    public static Term Of(ReadOnlySpan<char> word) => Of(WordKey.Of(word), word);

    /// <summary>Looks up a few words step by step, so that their waits for memory overlap.</summary>
    public static void OfEach(string text, ReadOnlySpan<TextSpan> words, Span<Term> terms)
    {
        Span<ulong> spellings = stackalloc ulong[words.Length];
        for (var i = 0; i < words.Length; i++)
        {
            spellings[i] = WordKey.Of(text.Slice(words[i]));
        }

        Span<bool> isFound = stackalloc bool[words.Length];
        for (var i = 0; i < words.Length; i++)
        {
            terms[i] = Recent[spellings[i] % Slots] ?? Filler;
            isFound[i] = terms[i]._spelling == spellings[i];
        }

        for (var i = 0; i < words.Length; i++)
        {
            if (!isFound[i])
            {
                terms[i] = Of(spellings[i], text.Slice(words[i]));
            }
        }
    }

    /// <summary>A term that loses its slot moves next door, so that two common words do not keep driving each other out.</summary>
    private static Term Of(ulong spelling, ReadOnlySpan<char> word)
    {
        ref var slot = ref Recent[spelling % Slots];
        if (slot is { } term && term._spelling == spelling)
        {
            return term;
        }

        ref var neighbour = ref Recent[(spelling % Slots) ^ 1];
        if (neighbour is { } moved && moved._spelling == spelling)
        {
            return moved;
        }

        neighbour = slot ?? neighbour;
        return slot = new Term(spelling, word);
    }
}
