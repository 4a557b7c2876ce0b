using System.Runtime.InteropServices;

namespace Vista.Compression;

/// <summary>Numbers the terms of a question and its material in the order that they come, so the question's have the lowest numbers.</summary>
internal sealed class Terms(Language language, int capacity)
{
    private const int MostParts = 6;

    private readonly Dictionary<ulong, int> _numbers = new(capacity);
    private readonly List<Term> _terms = new(capacity);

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

        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, lexeme.Concept, out var isKnown);
        if (!isKnown)
        {
            number = _terms.Count;
            _terms.Add(new Term { Lexeme = lexeme });
        }

        All[number].IsCommon |= isEvidenceOfCase && !lexeme.Is(WordTraits.Capitalized);
        into.Add(number);
    }
}
