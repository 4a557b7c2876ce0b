using Vista.Exchanges;

namespace Vista;

/// <summary>A text after compression.</summary>
public sealed class CompressResult
{
    /// <summary>Gets the shorter text, with <c>[…]</c> where something was cut.</summary>
    public required string Text { get; init; }

    /// <summary>Gets the stretches of the original that went, in order.</summary>
    public IReadOnlyList<TextSpan> Removed => field ??= [.. Replacements.Select(replacement => replacement.Span)];

    /// <summary>
    /// Gets the same stretches with what took the place of each: the mark of a cut, or nothing for the white space of JSON.
    /// </summary>
    public required IReadOnlyList<TextReplacement> Replacements { get; init; }

    /// <summary>Gets the number of o200k tokens in the original.</summary>
    public required int TokensBefore { get; init; }

    /// <summary>Gets the number of o200k tokens in <see cref="Text"/>.</summary>
    public required int TokensAfter { get; init; }

    /// <summary>Gets why the text was left as it is, such as <c>no-question</c>, or null when it was changed.</summary>
    public string? Skipped { get; init; }
}
