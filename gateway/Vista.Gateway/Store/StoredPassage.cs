namespace Vista.Gateway.Store;

/// <summary>A passage of the stored messages. Whether it was used is in the gap check, which a judge may still revise.</summary>
internal sealed record StoredPassage(int Number, PromptSpan InPrompt, string Title, Cut Cut);
