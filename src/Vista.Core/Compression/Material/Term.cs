namespace Vista.Compression;

/// <summary>
/// A word of substance in all its forms, and how it is spread over the material. It copies what it needs of its first form.
/// </summary>
internal struct Term(Lexeme lexeme)
{
    private const int EarliestYear = 1000, LatestYear = 2100;

    public readonly ulong Concept = lexeme.Concept;

    /// <summary>Its row in the built-in vectors, or -1.</summary>
    public readonly int Row = lexeme.Row;

    public readonly bool IsNumber = lexeme.Is(WordTraits.Numeral | WordTraits.HasDigit);

    public readonly bool IsNegation = lexeme.Is(WordTraits.Negator);

    public readonly bool IsDate = lexeme.Is(WordTraits.Month | WordTraits.Weekday)
        || (lexeme.Is(WordTraits.Numeral) && lexeme.Value is >= EarliestYear and <= LatestYear && double.IsInteger(lexeme.Value));

    /// <summary>Whether the material has it in lower case anywhere.</summary>
    public bool IsCommon;

    /// <summary>How many sentences and how many pieces have it.</summary>
    public int Sentences, Pieces;

    /// <summary>The last sentence and the last piece that were counted, from 1.</summary>
    public int LastSentence, LastPiece;

    public readonly bool IsName => !IsCommon && !IsNumber;
}
