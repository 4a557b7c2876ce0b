using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Vista.Text;

/// <summary>Stands in for a word as it is written, in a cache of this process.</summary>
/// <remarks>A short ASCII word takes no branch that depends on its length, which the CPU could not foresee.</remarks>
internal static class SpellingHash
{
    private const int Block = 16;

    // Unknown to callers, so that no word can be made to pass for another.
    private static readonly ulong Low = (ulong)Random.Shared.NextInt64(), High = (ulong)Random.Shared.NextInt64() | (1UL << 63);

    public static ulong Of(ReadOnlySpan<char> word)
    {
        if (word.Length >= Block)
        {
            return Of(word, word.Length);
        }

        Span<char> padded = stackalloc char[Block];
        word.CopyTo(padded);
        return Of(padded, word.Length);
    }

    /// <summary>Gives the same for the word that a text starts with, and spares the copy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(ReadOnlySpan<char> text, int length)
    {
        if (text.Length < Block)
        {
            return Of(text[..length]);
        }

        var units = MemoryMarshal.Cast<char, ushort>(text[..Block]);
        var bytes = Vector128.NarrowWithSaturation(Vector128.Create(units), Vector128.Create(units[8..]))
            & Vector128.LessThan(Vector128<sbyte>.Indices, Vector128.Create((sbyte)length)).AsByte();
        return length <= Block && bytes.ExtractMostSignificantBits() == 0
            ? Math.BigMul(bytes.AsUInt64()[0] ^ Low, bytes.AsUInt64()[1] ^ High, out var low) ^ low
            : XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text[..length]), (long)Low);
    }
}
