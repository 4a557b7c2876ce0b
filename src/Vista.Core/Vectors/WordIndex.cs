using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vista.Vectors;

/// <summary>
/// Finds a word's row by its hash. A slot holds 40 bits of the hash beside the row, so a lookup touches one cache line and compares no text.
/// An unknown word is mistaken for a known one about once in 10¹² lookups.
/// </summary>
/// <param name="capacity">The number of words that will be added.</param>
internal readonly struct WordIndex(int capacity)
{
    public const int MaxWords = (1 << RowBits) - 1;

    private const int RowBits = 24;

    // At most half full, so that probes are short and always end.
    private readonly ulong[] _slots = new ulong[BitOperations.RoundUpToPowerOf2((uint)Math.Max(2 * capacity, 2))];

    /// <summary>Adds a word, unless it is there already.</summary>
    public void Add(ulong hash, int row)
    {
        ref var slot = ref SlotOf(hash);
        if (slot == 0)
        {
            slot = (hash >> RowBits << RowBits) | (uint)(row + 1);
        }
    }

    /// <summary>Gives the word's row, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(ulong hash) => ((int)SlotOf(hash) & MaxWords) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ulong SlotOf(ulong hash)
    {
        var slots = _slots;
        for (var place = (int)hash; ; place++)
        {
            ref var slot = ref slots[place & (slots.Length - 1)];
            if ((slot ^ hash) >> RowBits == 0 || slot == 0)
            {
                return ref slot;
            }
        }
    }
}
