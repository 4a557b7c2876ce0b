using Anthropic;
using Microsoft.Extensions.AI;

namespace Vista.Extensions.AI.Tests.Sdks;

/// <summary>Makes the chat client of each provider's real SDK.</summary>
internal static class SdkClients
{
    public static ChatClientBuilder Pipeline(this Provider provider, Sdk sdk) => sdk switch
    {
#pragma warning disable OPENAI001 // The Responses client is marked as experimental.
        Sdk.Responses => provider.Client().GetResponsesClient().AsIChatClient(Provider.Model).AsBuilder(),
#pragma warning restore OPENAI001
        Sdk.Anthropic => Claude(provider).AsIChatClient(Provider.Model).AsBuilder(),
        Sdk.AnthropicBeta => Claude(provider).Beta.AsIChatClient(Provider.Model).AsBuilder(),
        Sdk.Gemini => new Google.GenAI.Client(vertexAI: false, apiKey: "key", httpOptions: new() { BaseUrl = provider.Endpoint.ToString() })
            .AsIChatClient(Provider.Model).AsBuilder(),
        _ => provider.Pipeline(),
    };

    private static AnthropicClient Claude(Provider provider) => new() { ApiKey = "key", BaseUrl = provider.Endpoint.ToString() };
}
