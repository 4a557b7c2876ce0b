using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Vista.Vectors;

/// <summary>
/// Spells a word that a table lacks with the entries that it has: each part between joiners, by its longest known pieces.
/// </summary>
internal static class WordPieces
{
    // No useful piece is longer, and the bound keeps a word of noise cheap.
    private const int MaxPieceBytes = 24;
    private const int MaxStackValues = 4096;

    private static readonly SearchValues<byte> Joiners = SearchValues.Create("-_.,:'"u8);

    private static ReadOnlySpan<byte> ContinuationMark => "##"u8;

    /// <summary>Writes the rows of the pieces of a word that is at most <see cref="Spelling.MaxChars"/> long.</summary>
    [SkipLocalsInit]
    public static (int Count, WordLookup Lookup) Split(
        VectorTable table, ReadOnlySpan<char> word, SpellingForm form, UnknownWordStrategy strategy, Span<int> rows)
    {
        // The room in front takes the continuation mark, which is written over what has been matched already.
        Span<byte> buffer = stackalloc byte[ContinuationMark.Length + Spelling.MaxBytes + WordHash.Block];
        var start = ContinuationMark.Length;
        var end = start + Spelling.Write(word, form | SpellingForm.Plain, buffer[start..]);

        var (count, lookup) = (0, WordLookup.None);
        while (start < end)
        {
            var partEnd = buffer[start..end].IndexOfAny(Joiners) is >= 0 and var joiner ? start + joiner : end;
            for (var isFirst = true; start < partEnd; isFirst = false)
            {
                var firstCharacter = CharacterLength(buffer[start]);
                var longest = strategy == UnknownWordStrategy.Character ? firstCharacter : Math.Min(partEnd - start, MaxPieceBytes);
                var isNumber = char.IsAsciiDigit((char)buffer[start]);
                var length = Match(table, buffer, start, longest, marked: !isFirst && table.Info.HasWordPieces, out var row);
                if (length > 0)
                {
                    rows[count++] = row;
                    var isPiece = strategy == UnknownWordStrategy.Subword && (length > firstCharacter || isNumber);
                    lookup = isPiece || lookup == WordLookup.Subword ? WordLookup.Subword : WordLookup.Character;
                }

                start += Math.Max(length, firstCharacter);
            }

            start = partEnd + 1;
        }

        return (count, lookup);
    }

    /// <summary>
    /// Adds pieces up, and makes the sum as long as the longest of them: an identifier cannot swamp the text, nor an ending dilute
    /// its word. It takes eight lanes whatever the CPU has, so that the order of summation is fixed.
    /// </summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Combine(VectorTable table, ReadOnlySpan<int> rows, Span<float> vector)
    {
        var length = rows.Length * vector.Length;
        var pieces = length <= MaxStackValues ? stackalloc float[MaxStackValues] : new float[length];
        table.CopyRows(rows, pieces = pieces[..length]);

        vector.Clear();
        var sum = MemoryMarshal.Cast<float, Vector256<float>>(vector);
        var (longest, squaresOfSum) = (0f, Vector256<float>.Zero);
        for (var rest = MemoryMarshal.Cast<float, Vector256<float>>(pieces); !rest.IsEmpty; rest = rest[sum.Length..])
        {
            var values = rest[..sum.Length];
            var squares = squaresOfSum = Vector256<float>.Zero;
            for (var i = 0; i < sum.Length; i++)
            {
                var total = sum[i] += values[i];
                squares += values[i] * values[i];
                squaresOfSum += total * total;
            }

            longest = float.MaxNative(longest, Total(squares));
        }

        var scale = MathF.Sqrt(longest / Total(squaresOfSum));
        var factor = Vector256.Create(float.IsFinite(scale) ? scale : 0);
        for (var i = 0; i < sum.Length; i++)
        {
            sum[i] *= factor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Total(Vector256<float> lanes)
    {
        var half = lanes.GetLower() + lanes.GetUpper();
        return half[0] + half[1] + (half[2] + half[3]);
    }

    /// <summary>Gives the length of the longest entry at <paramref name="start"/>, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Match(VectorTable table, Span<byte> buffer, int start, int longest, bool marked, out int row)
    {
        var mark = marked ? ContinuationMark.Length : 0;
        ContinuationMark[..mark].CopyTo(buffer[(start - mark)..]);
        var index = table.Index;
        for (var length = longest; length > 0; length--)
        {
            // A length that ends inside a character matches nothing, since every entry is valid UTF-8.
            if ((row = index.Find(WordHash.Of(buffer[(start - mark)..], mark + length))) >= 0)
            {
                return length;
            }
        }

        row = -1;
        return 0;
    }

    private static int CharacterLength(byte first) => first switch { < 0x80 => 1, < 0xE0 => 2, < 0xF0 => 3, _ => 4 };
}
