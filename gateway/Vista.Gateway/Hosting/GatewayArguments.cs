namespace Vista.Gateway.Hosting;

/// <summary>What a gateway is started with.</summary>
internal sealed record GatewayArguments
{
    /// <summary>Gets the settings that override all others, by configuration key.</summary>
    public Dictionary<string, string?> Settings { get; init; } = [];

    public string? ConfigPath { get; init; }

    /// <summary>Gets whether every call goes to the stand-in provider, whatever the settings say.</summary>
    public bool IsDemo { get; init; }

    public bool ReadsEnvironment { get; init; } = true;

    /// <summary>Gets a last step that adds or replaces services.</summary>
    public Action<IServiceCollection>? ConfigureServices { get; init; }
}
