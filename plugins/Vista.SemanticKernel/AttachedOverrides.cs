using System.Runtime.CompilerServices;

namespace Vista.SemanticKernel;

/// <summary>
/// Keeps one call's options beside its arguments or settings, not in them: templates render those, and connectors send them.
/// </summary>
internal static class AttachedOverrides
{
    private static readonly ConditionalWeakTable<object, Action<VistaClientOptions>> Overrides = [];

    public static T Attach<T>(T owner, Action<VistaClientOptions> configure)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(owner);
        ArgumentNullException.ThrowIfNull(configure);
        Overrides.AddOrUpdate(owner, Find(owner) + configure);
        return owner;
    }

    public static Action<VistaClientOptions>? Find(object? owner) =>
        owner is not null && Overrides.TryGetValue(owner, out var configure) ? configure : null;
}
