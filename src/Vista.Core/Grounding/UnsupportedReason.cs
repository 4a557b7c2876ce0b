namespace Vista;

/// <summary>Why a stretch of an answer is not backed by its source.</summary>
public enum UnsupportedReason
{
    /// <summary>The source has nothing like it.</summary>
    Concept,

    /// <summary>The source lacks this number.</summary>
    Number,

    /// <summary>The source lacks this date.</summary>
    Date,

    /// <summary>The source lacks this name.</summary>
    Name,

    /// <summary>The source has the opposite word.</summary>
    Opposite,

    /// <summary>A negation was gained or lost.</summary>
    Negation,
}
