namespace Vista;

/// <summary>How a word's vector was found.</summary>
public enum WordLookup : byte
{
    /// <summary>The table has the word.</summary>
    Word = 0,

    /// <summary>It was put together from pieces of the word.</summary>
    Subword,

    /// <summary>It was put together from single characters.</summary>
    Character,

    /// <summary>The table knows nothing of the word, whose vector and scores are zero.</summary>
    None,
}
