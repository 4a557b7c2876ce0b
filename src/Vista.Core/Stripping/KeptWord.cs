namespace Vista;

/// <summary>A word that the level lists but that stayed.</summary>
/// <param name="Start">The offset of the word in the original text, in UTF-16 code units.</param>
/// <param name="Length">The length of the word.</param>
/// <param name="Rule">The name of the rule that kept it, such as <c>quotation</c> or <c>negation</c>.</param>
public readonly record struct KeptWord(int Start, int Length, string Rule);
