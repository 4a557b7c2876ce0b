namespace Vista.Gaps;

/// <summary>Aligns a place in the summary with a place in the source, by the words around each in its clause.</summary>
internal readonly ref struct Context
{
    /// <summary>How many content words are taken on each side.</summary>
    public const int Reach = 4;

    private const int Nothing = -1;

    /// <summary>The topics before the place and then those after it, nearest first.</summary>
    private readonly Span<int> _topics;

    public Context(Comparison comparison, Passage passage, int first, int last, Span<int> buffer)
    {
        _topics = buffer;
        _topics.Fill(Nothing);
        Gather(comparison, passage.Words, first, -1, _topics[..Reach]);
        Gather(comparison, passage.Words, last, 1, _topics[Reach..]);
    }

    public bool HasSubject => _topics[0] != Nothing;

    public bool HasObject => _topics[Reach] != Nothing;

    /// <summary>Gives 1 for each shared next-door neighbour, and less for one that is further off or has changed sides.</summary>
    public double Affinity(Context other)
    {
        var affinity = 0.0;
        for (var i = 0; i < _topics.Length; i++)
        {
            if (_topics[i] != Nothing && other._topics.IndexOf(_topics[i]) is >= 0 and var j)
            {
                affinity += (i / Reach == j / Reach ? 1 : 0.5) * 2 / (2 + (i % Reach) + (j % Reach));
            }
        }

        return affinity;
    }

    /// <summary>Tells whether a word after this place is anywhere around the other.</summary>
    public bool SharesObject(Context other) => Shares(_topics[Reach..], other);

    /// <summary>Tells whether a word before this place is anywhere around the other.</summary>
    public bool SharesSubject(Context other) => Shares(_topics[..Reach], other);

    private static bool Shares(ReadOnlySpan<int> side, Context other) =>
        other._topics.ContainsAny(side.TrimEnd(Nothing));

    private static void Gather(Comparison comparison, ReadOnlySpan<Word> words, int from, int step, Span<int> topics)
    {
        var count = 0;
        for (var i = from + step; count < Reach && (uint)i < (uint)words.Length && words[i].Clause == words[from].Clause; i += step)
        {
            if (words[i].IsContent && !words[i].Is(WordTraits.Negator))
            {
                topics[count++] = comparison.TopicOf(words[i]);
            }
        }
    }
}
