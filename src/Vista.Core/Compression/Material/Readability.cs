namespace Vista.Compression;

/// <summary>Tells whether the ranking can read a text, from the words at its start.</summary>
internal static class Readability
{
    /// <summary>Most passages show their language at once. One that opens with foreign names gets a longer look.</summary>
    private const int FirstLook = 100, LongerLook = 1500;

    public static bool IsNative(Document document, TextSpan span) =>
        Tally(document, span, FirstLook) is { Native: > 1, Foreign: 0 } || Tally(document, span, LongerLook).MayBeNative;

    /// <summary>A question is short and often all in lower case, so that one foreign name could outweigh its few other words.</summary>
    public static bool IsPlainlyForeign(Document document, TextSpan span) =>
        Tally(document, span, LongerLook) is { MayBeNative: false, Native: 0 } or { MayBeNative: false, IsMostlyForeign: true };

    private static LanguageTally Tally(Document document, TextSpan span, int reach)
    {
        var text = document.Text.AsSpan(span.Start, Math.Min(span.Length, reach));
        var tally = default(LanguageTally);
        foreach (var (start, length) in Tokenizer.Split(text))
        {
            var word = document.Language.Lexemes.Of(text.Slice(start, length));
            tally.Add(word, startsSentence: start == 0, isSmall: (length <= 2 && !word.Is(WordShape.NotAscii)) || word.Is(WordTraits.HasDigit));
        }

        return tally;
    }
}
