namespace Vista.Gateway.Templates;

/// <summary>What to do about a template.</summary>
/// <param name="Kind">A fixed name for the rule that gave it.</param>
/// <param name="Text">What was seen, and what to do.</param>
/// <param name="Setting">JSON for the settings file, or null when only the caller can make the change.</param>
internal sealed record Advice(string Kind, string Text, string? Setting = null);
