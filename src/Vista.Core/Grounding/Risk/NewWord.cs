namespace Vista.Grounding;

/// <summary>A word of a claim that nothing in the source matches in full.</summary>
/// <param name="Index">Its index in the answer.</param>
/// <param name="Concept">Its <see cref="Lexeme.Concept"/>.</param>
/// <param name="Direction">Its built-in vector, at length 1.</param>
/// <param name="Novelty">How unlike it is to every word of the source, from 0 to 1.</param>
internal readonly record struct NewWord(int Index, ulong Concept, float[] Direction, float Novelty);
