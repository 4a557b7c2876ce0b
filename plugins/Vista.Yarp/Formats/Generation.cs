namespace Vista.Yarp.Formats;

/// <summary>What a path says of a call. Providers and operations have their OpenTelemetry GenAI names.</summary>
internal sealed record Generation(IWireFormat Format, string Provider, string Operation)
{
    public const string Chat = "chat";
    public const string TextCompletion = "text_completion";
    public const string GenerateContent = "generate_content";

    public string? Model { get; init; }

    /// <summary>Gets whether the answer is streamed, unless the body says otherwise.</summary>
    public bool IsStreaming { get; init; }

    /// <summary>Gets whether the path alone settles the model and the streaming, whatever the body says.</summary>
    public bool IsSettledByPath { get; init; }

    /// <summary>Gets whether other formats share the path, so that this is a generation only if the body names its format.</summary>
    public bool IsTentative { get; init; }
}
