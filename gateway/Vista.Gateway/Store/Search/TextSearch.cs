namespace Vista.Gateway.Store;

/// <summary>A search of the stored text. Each of its words must be there, in any case and order. One with no word finds nothing.</summary>
internal sealed class TextSearch(string text)
{
    // A shorter start would match nearly every exchange, and make an index read most of itself.
    private const int ShortestStart = 3;

    public IReadOnlyCollection<string> Words { get; } = SearchWords.Of(text);

    /// <summary>Tells whether a word also finds the longer words that start with it.</summary>
    public static bool FindsLonger(string word) => word.Length >= ShortestStart;

    /// <summary>Rules an exchange out cheaply, masked or not.</summary>
    public bool MayMatch(StoredExchange exchange) =>
        Words.Count > 0 && Words.All(word => exchange.Texts().Any(text => text.Contains(word, StringComparison.OrdinalIgnoreCase)));

    /// <param name="masked">An exchange that has been masked, so that no search can confirm a secret.</param>
    public bool Matches(StoredExchange masked)
    {
        if (!MayMatch(masked))
        {
            return false;
        }

        var found = SearchWords.Of(masked.Texts());
        return Words.All(word =>
            found.Contains(word) || (FindsLonger(word) && found.Any(other => other.StartsWith(word, StringComparison.Ordinal))));
    }
}
