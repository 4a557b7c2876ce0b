namespace Vista.Gateway.Tests.Inspector;

/// <summary>Invented prompts that several of the inspector's tests send.</summary>
internal static class Prompts
{
    public const string Source =
        "The harbour authority closed the northern pier on Monday after divers found 14 cracked piles. " +
        "Repairs will cost 2.4 million euros and will not finish before October. " +
        "The ferry to Skarvik now leaves from the fishing quay, which has no shelter for passengers. " +
        "The mayor has asked the ministry for an emergency grant.";

    public const string Summarize = "Summarize this report.\n\n" + Source;
}
