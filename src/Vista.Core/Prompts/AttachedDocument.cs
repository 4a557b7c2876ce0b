namespace Vista.Exchanges;

/// <summary>One document or search result that a request marks as such.</summary>
/// <param name="FirstPart">The index of its first text in <see cref="PromptMessage.Parts"/>.</param>
/// <param name="PartCount">How many texts it has.</param>
/// <param name="Title">Its title, or null.</param>
public sealed record AttachedDocument(int FirstPart, int PartCount, string? Title = null);
