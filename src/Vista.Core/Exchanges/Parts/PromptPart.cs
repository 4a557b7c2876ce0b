namespace Vista.Exchanges;

/// <summary>The tokens that a prompt spends on one kind of thing.</summary>
/// <param name="Kind">The kind.</param>
/// <param name="Tokens">How many.</param>
/// <param name="Cached">How many of them came from the provider's cache.</param>
internal readonly record struct PromptPart(PartKind Kind, long Tokens, long Cached);
