namespace Vista;

/// <summary>Asks a model for a second opinion. It is called from several threads, outside the caller's execution context.</summary>
/// <param name="instructions">The system message, which is always the same.</param>
/// <param name="claims">The user message: claims and their evidence, as JSON.</param>
/// <param name="cancellationToken">Is cancelled when the reply is no longer wanted.</param>
/// <returns>The text of the model's reply.</returns>
public delegate Task<string?> JudgeModel(string instructions, string claims, CancellationToken cancellationToken);
