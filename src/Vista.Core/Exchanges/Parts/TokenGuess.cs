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

    private static readonly double[] OfAscii =
    [
        .. Enumerable.Range(0, 128).Select(code =>
            char.IsAsciiLetter((char)code) ? Letter : char.IsAsciiDigit((char)code) ? Digit : code <= ' ' ? Blank : Mark),
    ];

    public static double Of(ReadOnlySpan<char> text)
    {
        // An odd step does not keep time with indentation or with pairs of surrogates.
        var (sum, count, step) = (0.0, 0, (text.Length / Samples) | 1);
        for (var i = 0; i < text.Length; i += step, count++)
        {
            sum += text[i] < OfAscii.Length ? OfAscii[text[i]] : text[i] < '\u2E80' ? OtherAlphabet : Ideograph;
        }

        return count == 0 ? 0 : sum * text.Length / count;
    }
}
