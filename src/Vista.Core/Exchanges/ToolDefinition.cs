namespace Vista.Exchanges;

/// <summary>A tool that a request offers to the model.</summary>
/// <param name="Name">Its name, or the type of a provider's own tool.</param>
/// <param name="Length">How many characters its definition has, with its description and schema.</param>
public sealed record ToolDefinition(string Name, int Length);
