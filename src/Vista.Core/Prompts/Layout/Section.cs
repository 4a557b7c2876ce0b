namespace Vista.Prompts;

/// <summary>A stretch of a message, as its labels, tags and fences set it off.</summary>
/// <param name="Kind">What its label or tag says, if it has one.</param>
/// <param name="Span">Where it is, without its label. An element that is given to the model keeps its tags.</param>
/// <param name="IsClosed">Whether its end is marked too. If not, a question or more instructions may follow within it.</param>
/// <param name="IsRetrieved">Whether it is called what only material is, such as "sources".</param>
internal readonly record struct Section(LabelKind Kind, TextSpan Span, bool IsClosed = false, bool IsRetrieved = false);
