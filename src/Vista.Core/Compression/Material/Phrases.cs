namespace Vista.Compression;

/// <summary>
/// The pairs of words that stand side by side in a question, with its words of grammar, of which a title may wholly consist.
/// </summary>
internal sealed class Phrases
{
    private readonly Language _language;
    private readonly ulong[] _pairs;

    /// <summary>A bit for each pair, by its hash, which turns away most others without a search.</summary>
    private readonly ulong _filter;

    public Phrases(Language language, string question)
    {
        _language = language;
        _pairs = [.. PairsOf(question).Distinct().TakeLast(Context.MostAsked)];
        _filter = _pairs.Aggregate(0UL, (filter, pair) => filter | (1UL << (int)pair));
    }

    /// <summary>Gives the bit of a pair, or 0 when the question lacks it.</summary>
    public uint Find(Lexeme first, Lexeme second) =>
        KeyOf(first, second) is var key && (_filter & (1UL << (int)key)) != 0 && _pairs.AsSpan().IndexOf(key) is >= 0 and var index
            ? 1u << index
            : 0;

    /// <summary>Gives the share of a title's pairs that the question has.</summary>
    public float ShareOf(ReadOnlySpan<char> title) =>
        PairsOf(title) is { Count: > 0 } pairs ? (float)pairs.Count(_pairs.Contains) / (pairs.Count + 1) : 0;

    private static ulong KeyOf(Lexeme first, Lexeme second) => (first.Folded * 31) + second.Folded;

    private List<ulong> PairsOf(ReadOnlySpan<char> text)
    {
        var (pairs, before) = (new List<ulong>(), (Lexeme?)null);
        foreach (var (start, length) in Tokenizer.Split(text))
        {
            var word = _language.Lexemes.Of(text.Slice(start, length));
            if (before is not null)
            {
                pairs.Add(KeyOf(before, word));
            }

            before = word;
        }

        return pairs;
    }
}
