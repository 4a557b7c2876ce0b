using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Vista.Vectors;

/// <summary>Hashes a word's UTF-8 bytes, sixteen at a time. The hashes are never stored, so the function may change.</summary>
internal static class WordHash
{
    /// <summary>The bytes hashed at a time. A buffer with this many to spare after the word is read fastest.</summary>
    public const int Block = 16;

    private const ulong Seed = 0x9E3779B97F4A7C15;
    private const ulong Multiplier = 0xD1B54A32D192ED03;

    /// <summary>Hashes the first <paramref name="length"/> bytes of <paramref name="buffer"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(ReadOnlySpan<byte> buffer, int length) =>
        length <= Block && buffer.Length >= Block ? Mix(Seed, KeepFirst(Vector128.Create(buffer), length)) : OfBlocks(buffer[..length]);

    /// <summary>
    /// Hashes a short ASCII word in lower case, straight from the text. This serves nearly every word of an English prompt.
    /// </summary>
    /// <param name="text">The text from the word's start on.</param>
    /// <param name="length">The length of the word.</param>
    /// <returns>
    /// What <see cref="Of"/> gives for the word in lower case. For any other word, and near the end of the text, 0, which finds nothing.
    /// </returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OfLowercase(ReadOnlySpan<char> text, int length)
    {
        if (length > Block || text.Length < Block)
        {
            return 0;
        }

        var units = MemoryMarshal.Cast<char, ushort>(text[..Block]);
        var bytes = KeepFirst(Vector128.NarrowWithSaturation(Vector128.Create(units), Vector128.Create(units[8..])), length);
        var isUpper = Vector128.LessThan(bytes - Vector128.Create((byte)'A'), Vector128.Create((byte)26));
        return bytes.ExtractMostSignificantBits() == 0 ? Mix(Seed, bytes | (isUpper & Vector128.Create((byte)0x20))) : 0;
    }

    private static ulong OfBlocks(ReadOnlySpan<byte> word)
    {
        var hash = Seed;
        for (; word.Length > Block; word = word[Block..])
        {
            hash = Mix(hash, Vector128.Create(word));
        }

        Span<byte> last = stackalloc byte[Block];
        word.CopyTo(last);
        return Mix(hash, KeepFirst(Vector128.Create<byte>(last), word.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> KeepFirst(Vector128<byte> bytes, int count) =>
        bytes & Vector128.LessThan(Vector128<sbyte>.Indices, Vector128.Create((sbyte)count)).AsByte();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong hash, Vector128<byte> block)
    {
        var product = Math.BigMul(block.AsUInt64()[0] ^ hash, block.AsUInt64()[1] ^ Multiplier);
        return (ulong)product ^ (ulong)(product >> 64);
    }
}
