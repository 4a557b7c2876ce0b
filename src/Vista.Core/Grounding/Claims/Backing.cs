namespace Vista.Grounding;

/// <summary>A sentence of the source, and the share of a claim's weight that it adds to the better ones.</summary>
internal readonly record struct Backing(int Sentence, float Share);
