using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vista.Vectors;

/// <summary>
/// The CRC-32C checksum, by the CPU's own instruction. A table is verified as a process starts, when the hashes of System.IO.Hashing
/// are not optimized yet and take five times as long.
/// </summary>
internal static class Crc32C
{
    /// <summary>Gives the checksum of the bytes behind <paramref name="checksum"/>, which is 0 for none, and then of these.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Append(uint checksum, ReadOnlySpan<byte> bytes)
    {
        var state = ~checksum;
        foreach (var eight in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            state = BitOperations.Crc32C(state, eight);
        }

        foreach (var one in bytes[^(bytes.Length % sizeof(ulong))..])
        {
            state = BitOperations.Crc32C(state, one);
        }

        return ~state;
    }
}
