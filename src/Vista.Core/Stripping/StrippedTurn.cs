using Vista.Prompts;

namespace Vista.Stripping;

/// <summary>What stripping deletes from a message, and what it carries on to the next.</summary>
internal sealed record StrippedTurn(MessageCuts Cuts, MaterialPolicy.Notes Notes) : IRemembered
{
    public long Bytes => Cuts.Bytes;
}
