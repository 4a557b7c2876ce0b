namespace Vista.Distiller.Words;

/// <summary>What a word does in a prompt, where its frequency and its embedding would mislead.</summary>
internal enum WordRole
{
    /// <summary>Any other word.</summary>
    Content,

    /// <summary>A stopword or a filler.</summary>
    Glue,

    /// <summary>A quantifier, modal, comparison or condition.</summary>
    Qualifier,

    /// <summary>A negation or a restriction: frequent, yet the prompt asks for something else without it.</summary>
    Instruction,

    /// <summary>A number, in digits or in words.</summary>
    Number,
}
