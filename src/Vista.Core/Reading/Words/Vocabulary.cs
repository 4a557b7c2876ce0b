using System.Runtime.CompilerServices;

namespace Vista.Reading;

/// <summary>Numbers the concepts of some documents, in order of first appearance. A concept is a word with all its forms.</summary>
internal sealed class Vocabulary
{
    private ulong[] _keys = [];

    /// <summary>Holds each number plus 1, at or after the slot that its key names. Keys are hashes already.</summary>
    private int[] _slots = new int[1];

    public int Count { get; private set; }

    /// <summary>Gives each word the number of its concept, which is added if it is new.</summary>
    public void Number(Span<Word> words)
    {
        foreach (ref var word in words)
        {
            if (Count == _keys.Length)
            {
                Grow(Math.Max(2 * Count, Math.Min((2 * words.Length / 3) + 1, 2048)));
            }

            ref var slot = ref SlotOf(word.Lexeme.Concept);
            if (slot == 0)
            {
                _keys[Count] = word.Lexeme.Concept;
                slot = ++Count;
            }

            word.Concept = slot - 1;
        }
    }

    /// <summary>Gives the number of a <see cref="Lexeme.Concept"/>, or -1 when no document has it.</summary>
    public int Find(ulong concept) => SlotOf(concept) - 1;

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

    private void Grow(int capacity)
    {
        Array.Resize(ref _keys, (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)capacity));
        _slots = new int[2 * _keys.Length];
        for (var i = 0; i < Count; i++)
        {
            SlotOf(_keys[i]) = i + 1;
        }
    }
}
