namespace Vista;

/// <summary>One of the most relevant words of a prompt.</summary>
/// <param name="Text">The word as written.</param>
/// <param name="Index">Its place among the words of its message, from 0.</param>
/// <param name="Relevance">Its relevance, from 0 to 1.</param>
public readonly record struct TopWord(string Text, int Index, double Relevance);
