namespace Vista.Exchanges;

/// <summary>A change that a host must make to its prompt before the call.</summary>
/// <param name="Message">The index of the message in <see cref="ExchangeRequest.Messages"/>.</param>
/// <param name="Part">The index of the text in <see cref="PromptMessage.Parts"/>.</param>
/// <param name="Text">The text that replaces it.</param>
/// <param name="Removed">The same change as deletions from the original, in order, for hosts that splice.</param>
public sealed record TextEdit(int Message, int Part, string Text, IReadOnlyList<TextSpan> Removed);
