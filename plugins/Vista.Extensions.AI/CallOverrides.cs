using Microsoft.Extensions.AI;

namespace Vista.Extensions.AI;

/// <summary>
/// Carries one call's options in <see cref="ChatOptions"/>. It shows no property, so caches and loggers can serialize it.
/// </summary>
internal sealed class CallOverrides
{
    private const string Key = "vista";

    private readonly Action<VistaClientOptions> _configure;

    private CallOverrides(Action<VistaClientOptions> configure) => _configure = configure;

    public static void Add(ChatOptions options, Action<VistaClientOptions> configure) =>
        (options.AdditionalProperties ??= [])[Key] = new CallOverrides(Find(options) + configure);

    /// <summary>Gives the overrides, and swaps the options for a copy without them: some clients send every additional property.</summary>
    public static Action<VistaClientOptions>? Take(ref ChatOptions? options)
    {
        if (options is null || Find(options) is not { } configure)
        {
            return null;
        }

        options = options.Clone();
        options.AdditionalProperties!.Remove(Key);
        if (options.AdditionalProperties.Count == 0)
        {
            options.AdditionalProperties = null;
        }

        return configure;
    }

    private static Action<VistaClientOptions>? Find(ChatOptions options) =>
        (options.AdditionalProperties?.GetValueOrDefault(Key) as CallOverrides)?._configure;
}
