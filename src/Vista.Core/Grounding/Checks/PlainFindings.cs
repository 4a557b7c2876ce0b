namespace Vista.Grounding;

/// <summary>Tells the findings that need no model, and are reported whatever the risk.</summary>
/// <remarks>
/// A figure or a name is plainly changed when the source has another in its place. In a short source, the other checks are as sure.
/// In a long one, the same words are said of too many things for that.
/// </remarks>
internal static class PlainFindings
{
    /// <summary>The most content words of a short source.</summary>
    private const int ShortSource = 130;

    /// <summary>The same for passages and for data, whose parts come from several authors and need not agree.</summary>
    private const int ShortPassages = 50;

    /// <summary>The affinity of two figures that share their next word and one more.</summary>
    private const float SamePlace = 1.2f;

    /// <summary>The mean novelty of words that no paraphrase would bring in.</summary>
    private const float Unrelated = 0.6f;

    public static bool Is(Comparison comparison, Finding finding)
    {
        var isShort =
            comparison.SourceTally.Words <= (comparison.Given is null && finding.Check != Check.Flag ? ShortSource : ShortPassages);
        var word = comparison.Answer.Words[finding.First];
        return finding switch
        {
            { Check: Check.Direction } => true,
            { Check: Check.Figure } => isShort || (finding.Strength >= SamePlace && word.Is(WordTraits.HasDigit | WordTraits.Capitalized)),
            { Check: Check.Name } => isShort || (finding.Instead is not null && !IsCommonWord(word)),
            { Check: Check.Concept } => isShort && finding.Strength >= Unrelated,
            _ => isShort,
        };
    }

    /// <summary>Tells "Governor" and "Library", which an answer may well add to a name, from "Hamburg".</summary>
    public static bool IsCommonWord(in Word word) => !word.Lexeme.Links.IsEmpty && !word.Is(WordTraits.Proper | WordTraits.Acronym);
}
