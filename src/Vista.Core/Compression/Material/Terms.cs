using System.Numerics;
using System.Runtime.InteropServices;

namespace Vista.Compression;

/// <summary>
/// Numbers the terms of a question and its material in the order that they come, so the question's have the lowest numbers.
/// </summary>
internal sealed class Terms(Language language, int capacity)
{
    private const int MostParts = 6;

    private readonly List<Term> _terms = new(capacity);

    /// <summary>An open table of the terms' numbers, from 1. A concept is a good hash already.</summary>
    private int[] _slots = new int[BitOperations.RoundUpToPowerOf2((uint)(2 * capacity) + 2)];

    public Span<Term> All => CollectionsMarshal.AsSpan(_terms);

    /// <summary>Adds the numbers of a text's terms to a list.</summary>
    public void Read(ReadOnlySpan<char> text, List<int> into)
    {
        foreach (var (start, length) in Tokenizer.Split(text))
        {
            var word = text.Slice(start, length);
            Add(language.Lexemes.Of(word), word, into, isEvidenceOfCase: false);
        }
    }

    /// <summary>Adds the number of a word to a list: none for a word of grammar, and one for each part of a compound.</summary>
    /// <param name="lexeme">The word's lexeme.</param>
    /// <param name="word">The word.</param>
    /// <param name="into">The list.</param>
    /// <param name="isEvidenceOfCase">Whether its writer gives names a capital, as people who type a question may not.</param>
    public void Add(Lexeme lexeme, ReadOnlySpan<char> word, List<int> into, bool isEvidenceOfCase = true)
    {
        for (var parts = 0; lexeme.Is(WordTraits.Compound) && parts < MostParts; parts++)
        {
            var length = WordSpelling.FirstPartLength(word);
            if (length > 0)
            {
                AddSimple(language.Lexemes.Of(word[..length]), into, isEvidenceOfCase);
            }

            word = word[(char.IsLetterOrDigit(word[length]) ? length : length + 1)..];
            if (word.IsEmpty)
            {
                return;
            }

            lexeme = language.Lexemes.Of(word);
        }

        AddSimple(lexeme, into, isEvidenceOfCase);
    }

    private void AddSimple(Lexeme lexeme, List<int> into, bool isEvidenceOfCase)
    {
        if (lexeme.Is(WordTraits.Compound) || (lexeme.Is(WordTraits.Grammar) && !lexeme.Is(WordTraits.Negator | WordTraits.Acronym)))
        {
            return;
        }

        ref var slot = ref SlotOf(lexeme.Concept);
        if (slot == 0)
        {
            _terms.Add(new Term(lexeme));
            slot = _terms.Count;
        }

        All[slot - 1].IsCommon |= isEvidenceOfCase && !lexeme.Is(WordTraits.Capitalized);
        into.Add(slot - 1);
        if (2 * _terms.Count > _slots.Length)
        {
            Grow();
        }
    }

    private ref int SlotOf(ulong concept)
    {
        var terms = All;
        var (slots, index) = (_slots, (int)concept & (_slots.Length - 1));
        while (slots[index] != 0 && terms[slots[index] - 1].Concept != concept)
        {
            index = (index + 1) & (slots.Length - 1);
        }

        return ref slots[index];
    }

    private void Grow()
    {
        _slots = new int[2 * _slots.Length];
        for (var i = 0; i < _terms.Count; i++)
        {
            SlotOf(All[i].Concept) = i + 1;
        }
    }
}
