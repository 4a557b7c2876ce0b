namespace Vista.Grounding;

/// <summary>Where a text has each of its concepts.</summary>
internal sealed class Places
{
    /// <summary>A concept with more places than this fits anywhere. Passing over it bounds the work on a huge text.</summary>
    public const int MostTelling = 200;

    private readonly int[] _starts;
    private readonly int[] _words;

    public Places(Prose text, int concepts)
    {
        var words = text.Words;
        (_starts, _words) = (new int[concepts + 1], new int[words.Length]);
        foreach (ref readonly var word in words)
        {
            _starts[word.Concept]++;
        }

        for (var concept = 1; concept <= concepts; concept++)
        {
            _starts[concept] += _starts[concept - 1];
        }

        // Each concept's run is filled from its end, which leaves its start behind.
        for (var i = words.Length - 1; i >= 0; i--)
        {
            _words[--_starts[words[i].Concept]] = i;
        }
    }

    /// <summary>Gives the indexes of a concept's words, in order. There are none for a concept that the text lacks.</summary>
    public ReadOnlySpan<int> Of(int concept) =>
        (uint)concept < (uint)(_starts.Length - 1) ? _words.AsSpan(_starts[concept].._starts[concept + 1]) : [];

    /// <summary>The same, but none for a concept that has too many to tell anything.</summary>
    public ReadOnlySpan<int> Few(int concept) => Of(concept) is { Length: <= MostTelling } places ? places : [];

    /// <summary>Tells whether a concept is among the words from one index and before another.</summary>
    public bool HasWithin(int concept, int first, int end)
    {
        var places = Of(concept);
        var next = places.BinarySearch(first) is var found && found < 0 ? ~found : found;
        return next < places.Length && places[next] < end;
    }
}
