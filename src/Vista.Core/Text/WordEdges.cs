using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vista.Text;

/// <summary>
/// Where the words of a text start and end, a bit for each code unit. It finds, counts and lists the words of any stretch without
/// reading the text again. A word that a stretch cuts counts as far as it lies within, unless the stretch holds
/// neither of its edges.
/// </summary>
/// <param name="bits">The bits of each word's first code unit, and then as many for the code unit after each word.</param>
internal readonly struct WordEdges(ulong[] bits)
{
    public const int BlockLength = 64;

    public int Count => CountOf(Starts);

    private ReadOnlySpan<ulong> Starts => bits.AsSpan(0, bits.Length / 2);

    private ReadOnlySpan<ulong> Ends => bits.AsSpan(bits.Length / 2);

    /// <summary>Counts the words that start before an offset.</summary>
    public int CountBefore(int offset) =>
        CountOf(Starts[..(offset / BlockLength)]) + BitOperations.PopCount(Starts[offset / BlockLength] & ~From(offset));

    /// <summary>Gives the first word of a stretch, or an empty span at its end.</summary>
    public TextSpan FirstIn(TextSpan stretch)
    {
        var (start, end) = (Next(Starts, stretch.Start, stretch.End), Next(Ends, stretch.Start + 1, stretch.End + 1));
        return end <= start ? TextSpan.Between(stretch.Start, end) : TextSpan.Between(start, Math.Min(end, stretch.End));
    }

    /// <summary>Gives the last word that ends within a stretch, or an empty span at its start.</summary>
    public TextSpan LastIn(TextSpan stretch)
    {
        var end = Previous(Ends, stretch.End, stretch.Start);
        return TextSpan.Between(Previous(Starts, end - 1, stretch.Start), end);
    }

    /// <summary>Gives the stretch of the whole words that start in another.</summary>
    public TextSpan AroundWordsStartingIn(TextSpan stretch)
    {
        var start = Next(Starts, stretch.Start, stretch.End);
        return start == stretch.End
            ? default
            : TextSpan.Between(start, Next(Ends, Previous(Starts, stretch.End - 1, start) + 1, Ends.Length * BlockLength));
    }

    public TextSpan[] List()
    {
        var words = GC.AllocateUninitializedArray<TextSpan>(Count);
        List(new TextSpan(0, (Starts.Length * BlockLength) - 1), words);
        return words;
    }

    /// <summary>Lists the words of a stretch at the start of a buffer, which has room for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<TextSpan> List(TextSpan stretch, Span<TextSpan> buffer)
    {
        if (FirstIn(stretch) is not { Length: > 0 } first)
        {
            return [];
        }

        // The fields are each word's start and length, in turn. Starts and ends are taken apart, so neither loop waits for the other.
        var fields = MemoryMarshal.Cast<TextSpan, int>(buffer);
        var (nextStart, nextEnd) = (2, 0);
        fields[0] = first.Start;
        for (var (at, within) = (first.Start & -BlockLength, From(first.Start) << 1); at < stretch.End; at += BlockLength)
        {
            within &= stretch.End - at < BlockLength ? ~From(stretch.End) : ulong.MaxValue;
            for (var starts = Starts[at / BlockLength] & within; starts != 0; starts &= starts - 1, nextStart += 2)
            {
                fields[nextStart] = at + BitOperations.TrailingZeroCount(starts);
            }

            for (var ends = Ends[at / BlockLength] & within; ends != 0; ends &= ends - 1, nextEnd += 2)
            {
                fields[nextEnd + 1] = at + BitOperations.TrailingZeroCount(ends) - fields[nextEnd];
            }

            within = ulong.MaxValue;
        }

        if (nextEnd < nextStart)
        {
            fields[nextEnd + 1] = stretch.End - fields[nextEnd];
        }

        return buffer[..(nextStart / 2)];
    }

    /// <summary>Gives the bits of an offset's block from that offset on.</summary>
    private static ulong From(int offset) => ulong.MaxValue << offset;

    private static int CountOf(ReadOnlySpan<ulong> edges)
    {
        var count = 0;
        foreach (var block in edges)
        {
            count += BitOperations.PopCount(block);
        }

        return count;
    }

    /// <summary>Finds the first edge from an offset on, and gives the limit if there is none before that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Next(ReadOnlySpan<ulong> edges, int at, int limit)
    {
        for (; at < limit; at = (at | (BlockLength - 1)) + 1)
        {
            if (edges[at / BlockLength] >> at is > 0 and var ahead)
            {
                return Math.Min(at + BitOperations.TrailingZeroCount(ahead), limit);
            }
        }

        return limit;
    }

    /// <summary>Finds the last edge up to an offset, and gives the limit if there is none after that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Previous(ReadOnlySpan<ulong> edges, int at, int limit)
    {
        for (; at > limit; at = (at & -BlockLength) - 1)
        {
            if (edges[at / BlockLength] << ~at is > 0 and var behind)
            {
                return Math.Max(at - BitOperations.LeadingZeroCount(behind), limit);
            }
        }

        return limit;
    }
}
