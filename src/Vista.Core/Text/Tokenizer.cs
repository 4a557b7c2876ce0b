using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Vista.Text;

/// <summary>
/// Splits a text into words. A contraction, a hyphenated word and a number such as 1,200.50 are one word each, as is each ideograph;
/// punctuation and emoji are none.
/// </summary>
/// <remarks>
/// The text is read 64 code units at a time into masks with a bit for each. SIMD settles ASCII letters, digits and spaces,
/// and <see cref="WordCharacters"/> is asked only about what is left.
/// </remarks>
internal static class Tokenizer
{
    private const int BlockLength = 64;

    public static TextSpan[] Split(ReadOnlySpan<char> text) => Split(text, buffer: [], out _);

    /// <summary>Lists the words at the start of <paramref name="buffer"/> if they fit, and else in a new array of just their number.</summary>
    public static TextSpan[] Split(ReadOnlySpan<char> text, TextSpan[] buffer, out int count)
    {
        // One block more than the text fills, since the last word ends after the last code unit.
        var blockCount = (text.Length / BlockLength) + 1;
        var edges = ArrayPool<Edges>.Shared.Rent(blockCount);
        count = FindEdges(text, edges.AsSpan(0, blockCount));
        var words = count <= buffer.Length ? buffer : GC.AllocateUninitializedArray<TextSpan>(count);
        ListWords(edges.AsSpan(0, blockCount), MemoryMarshal.Cast<TextSpan, int>(words.AsSpan()));
        ArrayPool<Edges>.Shared.Return(edges);
        return words;
    }

    /// <summary>Lists the words of a short text, without the heap. The buffer has room for as many as the text has characters.</summary>
    public static Span<TextSpan> SplitShort(ReadOnlySpan<char> text, Span<TextSpan> buffer)
    {
        Span<Edges> edges = stackalloc Edges[(text.Length / BlockLength) + 1];
        var words = buffer[..FindEdges(text, edges)];
        ListWords(edges, MemoryMarshal.Cast<TextSpan, int>(words));
        return words;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int FindEdges(ReadOnlySpan<char> text, Span<Edges> edges)
    {
        Span<char> tail = stackalloc char[BlockLength];
        tail.Fill(' ');
        text[((edges.Length - 1) * BlockLength)..].CopyTo(tail);

        var (count, previous) = (0, default(Masks));
        for (var block = 0; block < edges.Length; block++)
        {
            var offset = block * BlockLength;
            var units = block == edges.Length - 1 ? tail : text.Slice(offset, BlockLength);
            var masks = new Masks { Word = Classify(units, out var undecided) };
            if (undecided != 0)
            {
                masks = Decide(text, offset, undecided, masks, previous);
            }

            var afterWord = Shift(masks.Word, previous.Word);
            var forced = (masks.Solo | Shift(masks.Solo, previous.Solo)) & ~masks.Attached;
            edges[block] = new(Starts: masks.Word & (~afterWord | forced), Ends: afterWord & (~masks.Word | forced));
            count += BitOperations.PopCount(edges[block].Starts);
            previous = masks;
        }

        return count;
    }

    /// <summary>Gives the ASCII letters and digits of a block, and the code units that may belong to a word besides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Classify(ReadOnlySpan<char> block, out ulong undecided)
    {
        var units = MemoryMarshal.Cast<char, Vector128<ushort>>(block);
        ulong alphanumeric = 0, blank = 0, wide = 0;
        for (var i = 0; i < BlockLength / 16; i++)
        {
            var bytes = Vector128.NarrowWithSaturation(units[2 * i], units[(2 * i) + 1]);
            var lowercase = bytes | Vector128.Create((byte)0x20);
            var isLetter = Vector128.LessThan(lowercase - Vector128.Create((byte)'a'), Vector128.Create((byte)26));
            var isDigit = Vector128.LessThan(bytes - Vector128.Create((byte)'0'), Vector128.Create((byte)10));
            alphanumeric |= (ulong)(isLetter | isDigit).ExtractMostSignificantBits() << (16 * i);
            blank |= (ulong)Vector128.LessThanOrEqual(bytes, Vector128.Create((byte)'"')).ExtractMostSignificantBits() << (16 * i);
            wide |= (ulong)bytes.ExtractMostSignificantBits() << (16 * i);
        }

        // ASCII punctuation joins two halves of a word only when no blank stands beside it.
        undecided = wide | ~(alphanumeric | blank | (blank >> 1) | (blank << 1));
        return alphanumeric;
    }

    private static Masks Decide(ReadOnlySpan<char> text, int offset, ulong undecided, Masks masks, Masks previous)
    {
        for (; undecided != 0; undecided &= undecided - 1)
        {
            var index = BitOperations.TrailingZeroCount(undecided);
            var bit = 1UL << index;
            var afterWord = Shift(masks.Word, previous.Word) & bit;
            var afterSolo = Shift(masks.Solo, previous.Solo) & bit;
            switch (WordCharacters.KindAt(text, offset + index))
            {
                case CharacterKind.Letter:
                    masks.Word |= bit;
                    break;
                case CharacterKind.Ideograph:
                    masks.Word |= bit;
                    masks.Solo |= bit;
                    break;
                case CharacterKind.Attached:
                    masks.Word |= afterWord;
                    masks.Solo |= afterSolo;
                    masks.Attached |= bit;
                    break;
                case CharacterKind.Joiner:
                    masks.Word |= afterWord & ~afterSolo;
                    break;
            }
        }

        return masks;
    }

    /// <summary>Writes each word's start and length, in turn, into <paramref name="fields"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ListWords(ReadOnlySpan<Edges> edges, Span<int> fields)
    {
        var (nextStart, nextEnd) = (0, 0);
        for (var block = 0; block < edges.Length; block++)
        {
            var (starts, ends) = edges[block];
            for (; starts != 0; starts &= starts - 1, nextStart += 2)
            {
                fields[nextStart] = (block * BlockLength) + BitOperations.TrailingZeroCount(starts);
            }

            for (; ends != 0; ends &= ends - 1, nextEnd += 2)
            {
                fields[nextEnd + 1] = (block * BlockLength) + BitOperations.TrailingZeroCount(ends) - fields[nextEnd];
            }
        }
    }

    /// <summary>Gives each code unit the bit of the one before it.</summary>
    private static ulong Shift(ulong mask, ulong previous) => (mask << 1) | (previous >> (BlockLength - 1));

    /// <param name="Starts">The first code unit of each word.</param>
    /// <param name="Ends">The code unit after each word.</param>
    private readonly record struct Edges(ulong Starts, ulong Ends);

    /// <param name="Word">The code units in a word.</param>
    /// <param name="Solo">Those of a character that is a word by itself.</param>
    /// <param name="Attached">Those that cannot be parted from the one before.</param>
    private record struct Masks(ulong Word, ulong Solo, ulong Attached);
}
