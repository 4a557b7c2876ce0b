using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vista.Vectors;

/// <summary>
/// Remembers which pieces recent words were spelled with, in half a megabyte, since finding them takes many lookups. Thread-safe: a
/// slot that two threads write at once fails its check, and counts as empty.
/// </summary>
internal sealed class PieceCache
{
    public const int MostPieces = 5;

    private const int Slots = 1 << 14;

    private readonly Slot[] _slots = new Slot[Slots];

    public void Prefetch(ulong word) => Text.Prefetch.At(in _slots[word % Slots]);

    /// <summary>Writes the rows of a word's pieces, if they are known.</summary>
    public (int Count, WordLookup Lookup)? Find(ulong word, Span<int> rows)
    {
        var slot = _slots[word % Slots];
        if (slot.Check != CheckOf(word, slot.Pieces))
        {
            return null;
        }

        ((ReadOnlySpan<int>)slot.Pieces.Rows).CopyTo(rows);
        return (slot.Pieces.Count, (WordLookup)slot.Pieces.Lookup);
    }

    public void Add(ulong word, ReadOnlySpan<int> rows, WordLookup lookup)
    {
        var pieces = new Pieces { Count = (short)rows.Length, Lookup = (short)lookup };
        if (rows.TryCopyTo(pieces.Rows))
        {
            _slots[word % Slots] = new Slot { Check = CheckOf(word, pieces), Pieces = pieces };
        }
    }

    private static ulong CheckOf(ulong word, in Pieces pieces)
    {
        foreach (var bits in MemoryMarshal.Cast<Pieces, ulong>(new ReadOnlySpan<Pieces>(in pieces)))
        {
            word = (ulong.RotateLeft(word, 29) ^ bits) * 0x9E3779B97F4A7C15;
        }

        return word;
    }

    private struct Slot
    {
        public ulong Check;
        public Pieces Pieces;
    }

    private struct Pieces
    {
        public Rows Rows;
        public short Count;
        public short Lookup;
    }

    [InlineArray(MostPieces)]
    private struct Rows
    {
        private int _first;
    }
}
