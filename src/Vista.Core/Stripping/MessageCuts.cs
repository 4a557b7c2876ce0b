namespace Vista.Stripping;

/// <summary>What stripping deletes from one message.</summary>
/// <param name="Parts">For each part of the message, the stretches to delete, in order. Empty when the message stays whole.</param>
/// <param name="TokensSaved">The o200k tokens that the deletions save.</param>
/// <param name="Skipped">The name of the rule that passed over the message, or null.</param>
internal sealed record MessageCuts(IReadOnlyList<IReadOnlyList<TextSpan>> Parts, int TokensSaved, string? Skipped)
{
    public static MessageCuts None { get; } = new([], 0, null);
}
