namespace Vista.Exchanges;

/// <summary>A model's call of a tool.</summary>
/// <param name="Name">The tool's name.</param>
/// <param name="Arguments">The arguments, usually JSON, cut to <see cref="MaxArgumentsLength"/>. A call in an answer has none.</param>
/// <param name="Length">How many characters the whole arguments have.</param>
public sealed record ToolCall(string Name, string Arguments, int Length)
{
    /// <summary>The most characters of the arguments that are kept. A call that writes a file holds all of that file.</summary>
    public const int MaxArgumentsLength = 512;

    /// <summary>Gets the start of the arguments. It is all of them when it is <see cref="Length"/> characters long.</summary>
    public string Arguments { get; } = Arguments.Clip(MaxArgumentsLength);
}
