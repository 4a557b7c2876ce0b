namespace Vista.Gateway.Templates;

/// <summary>How far a system prompt is the same as in the call before. A provider's cache serves no more than that.</summary>
/// <param name="Kept">The share of its words before the first that differs.</param>
/// <param name="EndsAtDate">Whether that word is a date or a time.</param>
internal sealed record SharedPrefix(double Kept, bool EndsAtDate);
