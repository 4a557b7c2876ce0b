namespace Vista.Gateway.Templates;

/// <summary>The template of one prompt.</summary>
/// <param name="Id">Twelve hexadecimal digits.</param>
/// <param name="Spans">Where its fixed text is.</param>
/// <param name="Prefix">How its system prompt compares with that of the call before, if there was one.</param>
internal sealed record TemplateMatch(string Id, IReadOnlyList<PromptSpan> Spans, SharedPrefix? Prefix);
