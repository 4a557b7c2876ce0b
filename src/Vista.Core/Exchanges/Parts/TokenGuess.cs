namespace Vista.Exchanges;

/// <summary>
/// Guesses a text's tokens from a sample of its characters. Only the proportions matter, since the provider gives the total.
/// </summary>
internal static class TokenGuess
{
    /// <summary>The tokens in a character of JSON, for text of which only the length is known.</summary>
    public const double PerJsonCharacter = 0.25;

    private const int Samples = 192;
    private const double Letter = 0.19, Blank = 0.12, Digit = 0.7, Mark = 0.6, OtherAlphabet = 0.3, Ideograph = 0.75;

    public static double Of(ReadOnlySpan<char> text)
    {
        // An odd step does not keep time with indentation or with pairs of surrogates.
        var (sum, count, step) = (0.0, 0, (text.Length / Samples) | 1);
        for (var i = 0; i < text.Length; i += step, count++)
        {
            sum += text[i] switch
            {
                (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') => Letter,
                <= ' ' => Blank,
                >= '0' and <= '9' => Digit,
                < '\u0080' => Mark,
                < '\u2E80' => OtherAlphabet,
                _ => Ideograph,
            };
        }

        return count == 0 ? 0 : sum * text.Length / count;
    }
}
