using Microsoft.Extensions.AI;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Microsoft.SemanticKernel.Services;
using Microsoft.SemanticKernel.TextGeneration;
using Vista.Extensions.AI;
using Vista.SemanticKernel.ChatCompletion;

namespace Vista.SemanticKernel.Contents;

/// <summary>Finds out which model a kernel's call goes to.</summary>
internal static class KernelModels
{
    public static ModelInfo Of(IAIService service, PromptExecutionSettings? settings) => new(
        ProviderOf(service),
        service.GetModelId() ?? service.Attributes.GetValueOrDefault("DeploymentName") as string ?? settings?.ModelId,
        Uri.TryCreate(service.GetEndpoint(), UriKind.Absolute, out var server) ? server : HiddenServerOf(service));

    /// <summary>Repeats the kernel's choice of service, which a filter is not told.</summary>
    public static ModelInfo Selected(PromptRenderContext context)
    {
        var (kernel, function, arguments, settings) = (context.Kernel, context.Function, context.Arguments, context.ExecutionSettings);

        // An app's own selector may take turns or count, so it is not asked twice.
        if (kernel.Services.GetService<IAIServiceSelector>() is null)
        {
            var selector = kernel.ServiceSelector;
            if (selector.TrySelectAIService<IChatCompletionService>(kernel, function, arguments, out var chat, out _))
            {
                return Of(chat, settings);
            }

            if (selector.TrySelectAIService<ITextGenerationService>(kernel, function, arguments, out var text, out _))
            {
                return Of(text, settings);
            }

#pragma warning disable SKEXP0001 // The kernel selects chat clients through this interface, and through no other.
            if (selector is IChatClientSelector clients
                && clients.TrySelectChatClient<IChatClient>(kernel, function, arguments, out var client, out _))
#pragma warning restore SKEXP0001
            {
                return ModelInfo.Of(client, settings?.ModelId);
            }
        }

        return ModelInfo.Unknown with { Model = settings?.ModelId };
    }

    /// <summary>Says whether the kernel turns message tags into messages. For a text generation service it does not.</summary>
    public static bool TakesMessages(Kernel kernel) =>
        kernel.GetAllServices<IChatCompletionService>().Any() || !kernel.GetAllServices<ITextGenerationService>().Any();

    // The Azure connector has no attribute for its endpoint, and nor has OpenAI's when it is given a client.
    private static Uri? HiddenServerOf(IAIService service)
    {
        if (service is VistaChatCompletionService decorator)
        {
            return HiddenServerOf(decorator.Inner);
        }

        var client = ProviderOf(service) is "azure.ai.openai" or "openai" ? service.Hidden("_client").Hidden("Client") : null;
        return client.Hidden("_endpoint") as Uri;
    }

    private static string? ProviderOf(IAIService service) => service is VistaChatCompletionService decorator
        ? ProviderOf(decorator.Inner)
        : service.GetType().Namespace?.Split('.') switch
        {
            [.., "Connectors", "AzureOpenAI"] => "azure.ai.openai",
            [.., "Connectors", "AzureAIInference"] => "azure.ai.inference",
            [.., "Connectors", "Google"] => "gcp.gemini",
            [.., "Connectors", "Amazon"] => "aws.bedrock",
            [.., "Connectors", "MistralAI"] => "mistral_ai",
            [.., "Connectors", var name] => name.ToLowerInvariant(),
            _ => null,
        };
}
