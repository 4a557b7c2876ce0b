using Microsoft.Extensions.DependencyInjection;
using Microsoft.SemanticKernel;
using Microsoft.SemanticKernel.ChatCompletion;
using Vista.Extensions.AI;

namespace Vista.SemanticKernel.ChatCompletion;

/// <summary>Wraps the registered chat completion services, keeping their keys, order and lifetimes.</summary>
internal static class ChatCompletionDecoration
{
    public static void Apply(IServiceCollection services)
    {
        var registered = services.Index().Where(service => service.Item.ServiceType == typeof(IChatCompletionService)).ToList();
        if (registered.Count == 0)
        {
            throw new InvalidOperationException(
                $"Call {nameof(VistaKernelExtensions.AddVistaToChatCompletion)} after adding a chat completion service. "
                + "For an IChatClient, call UseVista on its builder instead.");
        }

        foreach (var (index, original) in registered)
        {
            // The container still makes the inner service, so that it disposes of it as it would have.
            var innerKey = new object();
            services.Add(Rekey(original, innerKey));
            services[index] = new(
                typeof(IChatCompletionService),
                original.ServiceKey,
                (provider, _) => Wrap((IChatCompletionService)provider.GetRequiredKeyedService<object>(innerKey), provider),
                original.Lifetime);
        }
    }

    private static IChatCompletionService Wrap(IChatCompletionService inner, IServiceProvider provider) =>
        inner as VistaChatCompletionService ?? new(inner, provider.GetRequiredService<VistaLayer>());

    private static ServiceDescriptor Rekey(ServiceDescriptor service, object key) => service switch
    {
        { ImplementationInstance: { } instance } => new(typeof(object), key, instance),
        { ImplementationType: { } type } => new(typeof(object), key, type, service.Lifetime),
        { ImplementationFactory: { } make } => new(typeof(object), key, (provider, _) => make(provider), service.Lifetime),
        { KeyedImplementationInstance: { } instance } => new(typeof(object), key, instance),
        { KeyedImplementationType: { } type } => new(typeof(object), key, type, service.Lifetime),
        _ => new(typeof(object), key, (provider, _) => service.KeyedImplementationFactory!(provider, service.ServiceKey), service.Lifetime),
    };
}
