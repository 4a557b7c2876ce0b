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
    private const int Slots = 1 << 17;

    /// <summary>The low bits of a slot hold the count, and the others are those of the piece's hash.</summary>
    private const long CountBits = 0xFF;

    private const int CharactersPerToken = 4;

    private static readonly long[] Counts = new long[Slots];

    /// <summary>For each token, where its piece ends.</summary>
    private readonly List<int> _ends;

    public TokenRuler(string text) => Total = Count(text, _ends = new(text.Length / CharactersPerToken));

    public int Total { get; }

    public static int Count(ReadOnlySpan<char> text) => Count(text, ends: null);

    /// <summary>Counts the tokens of the pieces that end within a stretch, so that the counts of adjoining stretches add up.</summary>
    public int In(TextSpan span) => UpTo(span.End) - UpTo(span.Start);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Count(ReadOnlySpan<char> text, List<int>? ends)
    {
        var total = 0;
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = EndOfPiece(text, start);
            var count = end == start + 1 && char.IsAscii(text[start]) ? 1 : CountOfPiece(text[start..end]);
            total += count;
            for (; ends is not null && count > 0; count--)
            {
                ends.Add(end);
            }
        }

        return total;
    }

    /// <summary>A piece surely ends before a space that follows no other, and where ASCII punctuation follows a word or a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int EndOfPiece(ReadOnlySpan<char> text, int start)
    {
        var end = start + 1;
        for (; end < text.Length; end++)
        {
            var next = text[end];
            if (!char.IsAsciiLetter(next) && (next == ' '
                ? !char.IsWhiteSpace(text[end - 1])
                : char.IsAscii(next) && next != '\'' && !char.IsAsciiDigit(next) && char.IsAsciiLetterOrDigit(text[end - 1])))
            {
                break;
            }
        }

        return end;
    }

    private static int CountOfPiece(ReadOnlySpan<char> piece)
    {
        var hash = ConceptKey.Of(piece);
        ref var slot = ref Counts[hash % Slots];
        var (key, found) = ((long)hash & ~CountBits, Volatile.Read(ref slot));
        if ((found & ~CountBits) == key)
        {
            return (int)(found & CountBits);
        }

        var count = O200k.Count(piece);
        if (count <= CountBits)
        {
            Volatile.Write(ref slot, key | (uint)count);
        }

        return count;
    }

    private int UpTo(int offset)
    {
        var ends = CollectionsMarshal.AsSpan(_ends);
        var (low, high) = (0, ends.Length);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = ends[middle] <= offset ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
