namespace Vista.Prompts;

/// <summary>How a sentence reads: whether it speaks to the model, and of what.</summary>
[Flags]
internal enum Voice
{
    /// <summary>It only states something, as material does.</summary>
    None = 0,

    Question = 1 << 0,
    Order = 1 << 1,

    /// <summary>It opens as "Here is" and "Below are" do.</summary>
    Presents = 1 << 2,

    /// <summary>It says "you".</summary>
    ToListener = 1 << 3,

    /// <summary>It says "I".</summary>
    OfSpeaker = 1 << 4,

    /// <summary>It speaks of the answer, the question or the model's role.</summary>
    OfTheTask = 1 << 5,

    /// <summary>It points at something, as "this essay" and "the following" do.</summary>
    Points = 1 << 6,

    /// <summary>It names a kind of text, as "documents" does.</summary>
    OfAText = 1 << 7,
}
