namespace Vista.Compression;

/// <summary>A word of substance in all its forms, and how it is spread over the material.</summary>
internal struct Term
{
    /// <summary>The lexeme of its first form.</summary>
    public Lexeme Lexeme;

    /// <summary>How many sentences have it.</summary>
    public int Sentences;

    /// <summary>How many pieces have it.</summary>
    public int Pieces;

    /// <summary>Whether the material has it in lower case anywhere.</summary>
    public bool IsCommon;

    /// <summary>The last sentence and the last piece that were counted, from 1.</summary>
    public int LastSentence, LastPiece;

    public readonly bool IsNumber => Lexeme.Is(WordTraits.Numeral | WordTraits.HasDigit);

    public readonly bool IsName => !IsCommon && !IsNumber;

    public readonly bool IsDate => Lexeme.Is(WordTraits.Month | WordTraits.Weekday)
        || (Lexeme.Is(WordTraits.Numeral) && Lexeme.Value is >= 1000 and <= 2100 && double.IsInteger(Lexeme.Value));
}
