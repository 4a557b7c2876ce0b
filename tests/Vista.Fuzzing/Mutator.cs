namespace Vista.Fuzzing;

/// <summary>Makes a new input from those of a corpus.</summary>
internal sealed class Mutator(List<byte[]> corpus, Random random)
{
    private const int LongestInput = 8 << 10;

    /// <summary>What parsers turn on, and random bytes seldom spell.</summary>
    private static readonly byte[][] Marks =
    [
        .. ("\n¦\n\n¦\r¦\r\n¦ ¦\t¦\u00A0¦\uFEFF¦\u2028¦\u0301¦😀¦İ¦。¦“¦’¦²¦…¦\"¦'¦\\¦\\\"¦\\n¦\\ud83d¦\\u00e9¦{¦}¦[¦]¦{}¦[]¦\"\"¦null¦(¦)¦"
            + "<¦>¦</¦&amp;¦&#x1F600;¦```¦**¦|¦---¦# ¦: ¦,¦. ¦?¦$¦%¦-¦0¦-1¦1e39¦1e999¦2147483648¦999999999999999999999999999999¦ not ¦ the ")
            .Split('¦').Select(Encoding.UTF8.GetBytes),
    ];

    public byte[] Next()
    {
        var input = Pick();
        for (var changes = 1 << random.Next(4); changes > 0; changes--)
        {
            input = Change(input);
        }

        return input.Length > LongestInput ? input[..LongestInput] : input;
    }

    private byte[] Pick() => corpus[random.Next(corpus.Count)];

    private byte[] Change(byte[] input)
    {
        var (start, end) = RangeIn(input);
        var next = Math.Min(start + 1, input.Length);
        return random.Next(12) switch
        {
            0 => Replace(start, next, [(byte)random.Next(256)]),
            1 => Replace(start, next, [(byte)(input.ElementAtOrDefault(start) + random.Next(-2, 3))]),
            2 or 3 => Replace(start, end, []),
            4 => Replace(start, start, [.. Enumerable.Repeat(input[start..end], 1 << random.Next(7)).SelectMany(bytes => bytes)]),
            5 or 6 => Replace(start, start, Marks[random.Next(Marks.Length)]),
            7 => Replace(start, end, Marks[random.Next(Marks.Length)]),
            8 => Replace(start, start, PieceOfAnother()),
            9 or 10 => Replace(start, end, PieceOfAnother()),
            _ => random.Next(2) == 0 ? input[..start] : input[start..],
        };

        byte[] Replace(int from, int to, byte[] with) => [.. input.AsSpan(0, from), .. with, .. input.AsSpan(to)];
    }

    private byte[] PieceOfAnother()
    {
        var other = Pick();
        var (start, end) = RangeIn(other);
        return other[start..end];
    }

    private (int Start, int End) RangeIn(byte[] input)
    {
        var start = random.Next(input.Length + 1);
        return (start, Math.Min(input.Length, start + 1 + random.Next(1 << random.Next(9))));
    }
}
