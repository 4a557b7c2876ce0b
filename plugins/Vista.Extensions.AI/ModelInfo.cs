using Microsoft.Extensions.AI;

namespace Vista.Extensions.AI;

/// <summary>What a client says of the model behind it.</summary>
internal sealed record ModelInfo(string? Provider, string? Model, Uri? Server)
{
    public static ModelInfo Unknown { get; } = new(null, null, null);

    public static ModelInfo Of(IChatClient client, string? requestedModel)
    {
        var metadata = client.GetService<ChatClientMetadata>();
        return new(metadata?.ProviderName, requestedModel ?? metadata?.DefaultModelId, metadata?.ProviderUri);
    }
}
