using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vista.Vectors;

/// <summary>
/// Finds a word's row by its hash. A slot holds 40 bits of the hash beside the row, so a lookup touches one cache
/// line and compares no text.
/// An unknown word is mistaken for a known one about once in 10¹² lookups.
/// </summary>
internal readonly struct WordIndex
{
    public const int MaxWords = (1 << RowBits) - 1;

    private const int RowBits = 24;

    // At most half full, so that probes are short and always end.
    private readonly ulong[] _slots;

    // A byte for each slot, of which each word sets one bit. It turns most unknown words away from an eighth of the memory.
    private readonly byte[] _filter;

    /// <param name="capacity">The number of words that will be added.</param>
    public WordIndex(int capacity)
    {
        _slots = new ulong[BitOperations.RoundUpToPowerOf2((uint)Math.Max(2 * capacity, 2))];
        _filter = new byte[_slots.Length];
    }

    /// <summary>Adds the words of the rows from <paramref name="firstRow"/> on. Of two that are the same, the first stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<ulong> hashes, int firstRow)
    {
        // As in FindAll, a loop without branches takes the cache misses: a word whose own slot is free gets it.
        for (var i = 0; i < hashes.Length; i++)
        {
            var place = (int)hashes[i] & (_slots.Length - 1);
            _filter[place] |= (byte)FilterBit(hashes[i]);
            _slots[place] |= Entry(hashes[i], firstRow + i) * (_slots[place] == 0 ? 1UL : 0UL);
        }

        for (var i = 0; i < hashes.Length; i++)
        {
            ref var slot = ref SlotOf(hashes[i]);
            slot = slot == 0 ? Entry(hashes[i], firstRow + i) : slot;
        }
    }

    /// <summary>Gives the word's row, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(ulong hash) =>
        (_filter[(int)hash & (_filter.Length - 1)] & FilterBit(hash)) == 0 ? -1 : ((int)SlotOf(hash) & MaxWords) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(ulong hash) => Text.Prefetch.At(in _slots[(int)hash & (_slots.Length - 1)]);

    /// <summary>Writes each word's row, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindAll(ReadOnlySpan<ulong> hashes, Span<int> rows)
    {
        // The words added first are in their own slots. This loop is short and never branches on a slot, so its cache misses overlap.
        var slots = _slots;
        for (var i = 0; i < hashes.Length; i++)
        {
            var slot = slots[(int)hashes[i] & (slots.Length - 1)];
            var isMatch = (slot ^ hashes[i]) >> RowBits == 0 ? 1 : 0;
            rows[i] = (((int)slot & MaxWords) * isMatch) - 1;
        }

        for (var i = 0; rows[i..].IndexOf(-1) is >= 0 and var skipped; i++)
        {
            i += skipped;
            rows[i] = ((int)SlotOf(hashes[i]) & MaxWords) - 1;
        }
    }

    private static ulong Entry(ulong hash, int row) => (hash >> RowBits << RowBits) | (uint)(row + 1);

    private static int FilterBit(ulong hash) => 1 << (int)(hash >> 61);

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
