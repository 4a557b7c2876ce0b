using System.Runtime.InteropServices;

namespace Vista.Gaps;

/// <summary>Numbers the concepts of a source and then of its summary.</summary>
internal sealed class Vocabulary
{
    private readonly Dictionary<ulong, int> _indexes = [];
    private readonly List<Concept> _concepts = [];

    /// <summary>Gets the concepts, in order of first appearance.</summary>
    public Span<Concept> Concepts => CollectionsMarshal.AsSpan(_concepts);

    /// <summary>Gives the index of a concept, which is added if it is new.</summary>
    public int Intern(ulong key, int sense, TextSpan spelling)
    {
        ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(_indexes, key, out var known);
        if (!known)
        {
            index = _concepts.Count;
            _concepts.Add(new Concept { Spelling = spelling, Sense = sense, Counterpart = index });
        }

        return index;
    }

    /// <summary>Gives the index of a word's concept, or -1 when neither text has it.</summary>
    public int Find(ReadOnlySpan<char> lowercaseWord) => _indexes.GetValueOrDefault(WordKey.OfStem(lowercaseWord), -1);

    public void Clear()
    {
        _indexes.Clear();
        _concepts.Clear();
    }
}
