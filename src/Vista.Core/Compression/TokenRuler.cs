using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vista.Stripping;

namespace Vista.Compression;

/// <summary>Counts a text's o200k tokens exactly, and tells about how many of them lie in any stretch of it.</summary>
/// <remarks>
/// o200k splits a text into pieces before it looks anything up, and no token spans two. Nearly every piece has been seen before, so
/// its count is kept in a table of fixed size that all threads share, and the tokenizer is asked only about new ones.
/// </remarks>
internal sealed class TokenRuler
{
    private const int SlotBits = 18, GroupSize = 4, Batch = 64;
    private const ulong Mixer = 0x9E3779B97F4A7C15;

    /// <summary>The low bits of a slot hold the count, and the others are those of the piece's hash.</summary>
    private const long CountBits = 0xFF;

    private const int CharactersPerToken = 4;

    private static readonly long[] Counts = new long[1 << SlotBits];

    // Unknown to callers, so that no text can be made to take another's count.
    private static readonly ulong Seed = (ulong)Random.Shared.NextInt64();

    /// <summary>For each token, where its piece ends.</summary>
    private readonly List<int> _ends;

    public TokenRuler(string text) => Total = Count(text, _ends = new(text.Length / CharactersPerToken));

    public int Total { get; }

    public static int Count(ReadOnlySpan<char> text) => Count(text, ends: null);

    /// <summary>Counts the tokens of the pieces that end within a stretch, so that the counts of adjoining stretches add up.</summary>
    public int In(TextSpan span) => UpTo(span.End) - UpTo(span.Start);

    /// <summary>Looks pieces up a batch at a time and step by step, so that their waits for memory overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Count(ReadOnlySpan<char> text, List<int>? ends)
    {
        Span<(int End, ulong Hash, long Found)> batch = stackalloc (int, ulong, long)[Batch];
        var (total, start, counts) = (0, 0, Counts);
        while (start < text.Length)
        {
            var size = 0;
            for (var at = start; size < Batch && at < text.Length; size++)
            {
                at = batch[size].End = EndOfPiece(text, at, out batch[size].Hash);
            }

            foreach (ref var piece in batch[..size])
            {
                piece.Found = Volatile.Read(ref counts[piece.Hash >> (64 - SlotBits)]);
            }

            foreach (var (end, hash, found) in batch[..size])
            {
                var count = Holds(found, hash) ? (int)(found & CountBits) : CountOfPiece(text[start..end], hash);
                (total, start) = (total + count, end);
                for (; ends is not null && count > 0; count--)
                {
                    ends.Add(end);
                }
            }
        }

        return total;
    }

    /// <summary>A piece surely ends before a space that follows no other, and where ASCII punctuation follows a word or a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int EndOfPiece(ReadOnlySpan<char> text, int start, out ulong hash)
    {
        var (end, sum) = (start + 1, (Seed ^ text[start]) * Mixer);
        for (; (uint)end < (uint)text.Length; end++)
        {
            var next = text[end];
            if (!char.IsAsciiLetter(next) && (next == ' '
                ? char.IsAsciiLetter(text[end - 1]) || !char.IsWhiteSpace(text[end - 1])
                : char.IsAscii(next) && next != '\'' && !char.IsAsciiDigit(next) && char.IsAsciiLetterOrDigit(text[end - 1])))
            {
                break;
            }

            sum = (BitOperations.RotateLeft(sum, 29) ^ next) * Mixer;
        }

        hash = (sum ^ (sum >> 32)) * Mixer;
        return end;
    }

    private static bool Holds(long slot, ulong hash) => (slot & ~CountBits) == ((long)hash & ~CountBits);

    /// <summary>Looks in the other slots of the piece's group, and else counts it and puts it into a free one, or its own.</summary>
    private static int CountOfPiece(ReadOnlySpan<char> piece, ulong hash)
    {
        var (own, free) = ((int)(hash >> (64 - SlotBits)), -1);
        for (var i = 0; i < GroupSize; i++)
        {
            var found = Volatile.Read(ref Counts[own ^ i]);
            if (Holds(found, hash))
            {
                return (int)(found & CountBits);
            }

            free = free < 0 && found == 0 ? own ^ i : free;
        }

        var count = O200k.CountPiece(piece);
        if (count <= CountBits)
        {
            Volatile.Write(ref Counts[free < 0 ? own : free], ((long)hash & ~CountBits) | (uint)count);
        }

        return count;
    }

    private int UpTo(int offset) => SortedSpans.CountUpTo(CollectionsMarshal.AsSpan(_ends), offset);
}
