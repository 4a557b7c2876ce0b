using System.Runtime.CompilerServices;
using Vista.Prompts;

namespace Vista.Stripping;

/// <summary>What stripping deletes from one message.</summary>
/// <param name="Parts">For each part of the message, the stretches to delete, in order. Empty when the message stays whole.</param>
/// <param name="TokensSaved">The o200k tokens that the deletions save.</param>
/// <param name="Skipped">The name of the rule that passed over the message, or null.</param>
internal sealed record MessageCuts(IReadOnlyList<IReadOnlyList<TextSpan>> Parts, int TokensSaved, string? Skipped)
{
    public static MessageCuts None { get; } = new([], 0, null);

    /// <summary>Gets the most memory that it takes, if its lists have no room to spare.</summary>
    public long Bytes =>
        ((2L + Parts.Count) * IRemembered.ListBytes) + (Parts.Sum(part => (long)part.Count) * Unsafe.SizeOf<TextSpan>());

    public MessageCuts WithoutSpareRoom() => this with { Parts = Parts.Select(part => part.ToArray()).ToArray() };
}
