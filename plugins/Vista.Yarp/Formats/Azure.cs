namespace Vista.Yarp.Formats;

/// <summary>Azure OpenAI, which speaks OpenAI's formats at its own paths and hosts.</summary>
internal static class Azure
{
    public const string OpenAI = "openai";

    private const string Provider = "azure.ai.openai";
    private const string Deployments = "/openai/deployments/";

    /// <summary>Names Azure as the provider, and the deployment as the model, when the path has one.</summary>
    public static Generation ByPath(Generation generation, ReadOnlySpan<char> path)
    {
        var start = path.IndexOf(Deployments);
        var rest = start < 0 ? default : path[(start + Deployments.Length)..];
        return rest.IndexOf('/') is > 0 and var end ? generation with { Provider = Provider, Model = rest[..end].ToString() } : generation;
    }

    /// <summary>Names Azure as the provider when the destination is there, since its newer paths are the same as OpenAI's.</summary>
    public static Generation ByAddress(Generation generation, string? address) =>
        generation.Provider == OpenAI && address is not null && address.Contains(".azure.com", StringComparison.OrdinalIgnoreCase)
            ? generation with { Provider = Provider }
            : generation;
}
