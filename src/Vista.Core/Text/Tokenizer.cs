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
    private const int BlockLength = WordEdges.BlockLength;

    public static TextSpan[] Split(ReadOnlySpan<char> text) => FindEdges(text).List();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static WordEdges FindEdges(ReadOnlySpan<char> text)
    {
        // One block more than the text fills, since the last word ends after the last code unit.
        var blocks = (text.Length / BlockLength) + 1;
        var bits = new ulong[2 * blocks];
        Span<char> tail = stackalloc char[BlockLength];
        tail.Fill(' ');
        text[((blocks - 1) * BlockLength)..].CopyTo(tail);

        var previous = default(Masks);
        for (var block = 0; block < blocks; block++)
        {
            var offset = block * BlockLength;
            var units = block == blocks - 1 ? tail : text.Slice(offset, BlockLength);
            var masks = new Masks { Word = Classify(units, out var undecided) };
            if (undecided != 0)
            {
                masks = Decide(text, offset, undecided, masks, previous);
            }

            var afterWord = Shift(masks.Word, previous.Word);
            var forced = (masks.Solo | Shift(masks.Solo, previous.Solo)) & ~masks.Attached;
            bits[block] = masks.Word & (~afterWord | forced);
            bits[blocks + block] = afterWord & (~masks.Word | forced);
            previous = masks;
        }

        return new WordEdges(bits);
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

    /// <summary>Gives each code unit the bit of the one before it.</summary>
    private static ulong Shift(ulong mask, ulong previous) => (mask << 1) | (previous >> (BlockLength - 1));

    /// <param name="Word">The code units in a word.</param>
    /// <param name="Solo">Those of a character that is a word by itself.</param>
    /// <param name="Attached">Those that cannot be parted from the one before.</param>
    private record struct Masks(ulong Word, ulong Solo, ulong Attached);
}
