namespace Vista;

/// <summary>A passage that compression shortened or left out.</summary>
/// <param name="Number">Its place among the prompt's passages, from 1, as <see cref="PassageUse.Number"/> counts them.</param>
/// <param name="InPrompt">Where it is, with its label.</param>
/// <param name="IsWhole">Whether none of its text is left.</param>
public sealed record PassageCut(int Number, PromptSpan InPrompt, bool IsWhole);
