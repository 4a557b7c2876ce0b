namespace Vista.Stripping;

/// <summary>Words that a rule looks for, in any case.</summary>
/// <param name="words">The words, in ASCII, separated by white space.</param>
internal sealed class WordSet(string words)
{
    private readonly HashSet<ulong> _keys = [.. Split(words).Select(word => WordKey.Of(word))];

    public IReadOnlyCollection<ulong> Keys => _keys;

    public static string[] Split(string words) => words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public bool Has(in Word word) => _keys.Contains(word.Key);
}
