using Vista.Prompts;

namespace Vista.Exchanges;

/// <summary>What a host knows of a call before it is made.</summary>
public sealed record ExchangeRequest
{
    private const int MaxIdLength = 256;

    /// <summary>Gets the prompt. It is empty when the host could not read it.</summary>
    public IReadOnlyList<PromptMessage> Messages { get; init; } = [];

    /// <summary>Gets the tools that the model is offered.</summary>
    public IReadOnlyList<ToolDefinition> Tools { get; init; } = [];

    /// <summary>Gets how many characters the format asked of the answer has, with its schema, or 0 when none is asked.</summary>
    public int ResponseFormatLength { get; init; }

    /// <summary>
    /// Gets whether the caller asked the provider to cache the whole prompt, and to move the breakpoint as the conversation grows.
    /// Breakpoints that the caller placed are in <see cref="PartFacts.EndsCachedPrefix"/>.
    /// </summary>
    public bool CachesAutomatically { get; init; }

    /// <summary>Gets the caller's id for its user, cut to 256 characters. It enters no telemetry, log or header.</summary>
    public string? User { get; init => field = value.Clip(MaxIdLength); }

    /// <summary>Gets the caller's id for the conversation, cut to 256 characters. It enters no telemetry, log or header.</summary>
    public string? Session { get; init => field = value.Clip(MaxIdLength); }

    /// <summary>Gets the OpenTelemetry GenAI operation name. The default is <c>chat</c>.</summary>
    public string Operation { get; init; } = "chat";

    /// <summary>
    /// Gets the OpenTelemetry GenAI provider name, such as <c>openai</c>. It becomes a metric label, so callers must not choose it.
    /// </summary>
    public string? Provider { get; init; }

    /// <summary>Gets the model that the caller asked for.</summary>
    public string? Model { get; init; }

    /// <summary>Gets the host's name for the way the call took. It becomes a metric label, so callers must not choose it.</summary>
    public string? Route { get; init; }

    /// <summary>Gets whether the answer is streamed.</summary>
    public bool IsStreaming { get; init; }

    /// <summary>Gets the level that replaces <see cref="VistaOptions.Strip"/> for this call.</summary>
    public StripLevel? Strip { get; init; }

    /// <summary>Gets the level that replaces <see cref="VistaOptions.Compress"/> for this call.</summary>
    public CompressLevel? Compress { get; init; }

    /// <summary>Gets the mode that replaces <see cref="VistaOptions.Gap"/> for this call.</summary>
    public GapMode? Gap { get; init; }

    /// <summary>Gets why the prompt must not be edited, such as <c>signed</c> or <c>raw</c>, or null when it may be.</summary>
    public string? ReadOnlyReason { get; init; }

    /// <summary>Gets whether scoring waits for <see cref="Exchange.Score"/>, so that the host can do it while the model works.</summary>
    public bool ScoreLater { get; init; }

    /// <summary>
    /// Gets the index from which a tool loop added the messages below the layer that edits, so that they go out as they are.
    /// </summary>
    internal int LoopStart { get; init; } = int.MaxValue;

    /// <summary>Gets the source to check the answer against when it is known already, as it is for a second attempt.</summary>
    internal Source? Source { get; init; }

    /// <summary>Gets whether the call will never be made, so that compression is a dry run whatever the options say.</summary>
    internal bool IsTrial { get; init; }
}
