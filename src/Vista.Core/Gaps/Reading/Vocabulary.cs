using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vista.Gaps;

/// <summary>Numbers the concepts of a source and then of its summary.</summary>
internal sealed class Vocabulary
{
    private readonly List<Concept> _concepts = [];
    private readonly List<ulong> _keys = [];

    /// <summary>Holds each index plus 1, at or after the slot that its key names. Keys are hashes already.</summary>
    private int[] _slots = new int[2048];

    /// <summary>Gets the concepts, in order of first appearance.</summary>
    public Span<Concept> Concepts => CollectionsMarshal.AsSpan(_concepts);

    /// <summary>Gives the index of a concept, which is added if it is new.</summary>
    public int Intern(ulong key, int sense, TextSpan spelling)
    {
        ref var slot = ref SlotOf(key);
        if (slot > 0)
        {
            return slot - 1;
        }

        _concepts.Add(new Concept { Spelling = spelling, Sense = sense, Counterpart = _keys.Count });
        _keys.Add(key);
        slot = _keys.Count;
        if (_keys.Count * 2 > _slots.Length)
        {
            Grow();
        }

        return _keys.Count - 1;
    }

    /// <summary>Gives the index of a word's concept, or -1 when neither text has it.</summary>
    public int Find(ReadOnlySpan<char> lowercaseWord) => SlotOf(WordKey.OfStem(lowercaseWord)) - 1;

    public void Clear()
    {
        Array.Clear(_slots);
        _keys.Clear();
        _concepts.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int SlotOf(ulong key)
    {
        var at = (int)key & (_slots.Length - 1);
        while (_slots[at] > 0 && _keys[_slots[at] - 1] != key)
        {
            at = (at + 1) & (_slots.Length - 1);
        }

        return ref _slots[at];
    }

    private void Grow()
    {
        _slots = new int[_slots.Length * 4];
        for (var i = 0; i < _keys.Count; i++)
        {
            SlotOf(_keys[i]) = i + 1;
        }
    }
}
