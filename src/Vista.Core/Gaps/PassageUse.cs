namespace Vista;

/// <summary>A passage of the prompt, and whether the answer rests on it.</summary>
/// <param name="Number">Its place among the prompt's passages, from 1.</param>
/// <param name="InPrompt">Where it is, with its label.</param>
/// <param name="IsUsed">Whether it carries a claim of the answer.</param>
public sealed record PassageUse(int Number, PromptSpan InPrompt, bool IsUsed);
