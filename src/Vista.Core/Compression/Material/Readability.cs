namespace Vista.Compression;

/// <summary>Tells whether the ranking can read a text, from the words at its start.</summary>
internal static class Readability
{
    private const int MostWords = 250;

    /// <summary>So many common words of the language, and none of another, settle it.</summary>
    private const int EnoughNative = 2;

    public static bool IsNative(Document document, TextSpan span) =>
        Tally(document, span) is { Native: >= EnoughNative, Foreign: 0 } or { MayBeNative: true };

    /// <summary>A question is short and often all in lower case, so that one foreign name could outweigh its few other words.</summary>
    public static bool IsPlainlyForeign(Document document, TextSpan span) =>
        Tally(document, span) is { MayBeNative: false, Native: 0 } or { MayBeNative: false, IsMostlyForeign: true };

    private static LanguageTally Tally(Document document, TextSpan span)
    {
        var (spans, lexemes, tally) = (document.Spans, document.Lexemes, default(LanguageTally));
        var (first, count) = SortedSpans.RangeOf(spans, span).GetOffsetAndLength(spans.Length);
        for (var i = first; i < first + Math.Min(count, MostWords) && tally is not { Native: >= EnoughNative, Foreign: 0 }; i++)
        {
            var isSmall = (spans[i].Length <= 2 && !lexemes[i].Is(WordShape.NotAscii)) || lexemes[i].Is(WordTraits.HasDigit);
            tally.Add(lexemes[i], startsSentence: i == first, isSmall);
        }

        return tally;
    }
}
