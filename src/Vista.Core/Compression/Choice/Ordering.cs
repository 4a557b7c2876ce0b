namespace Vista.Compression;

/// <summary>Sorts by score.</summary>
internal static class Ordering
{
    /// <summary>Gives the indexes from the highest score down. Of equal scores the earlier comes first.</summary>
    public static int[] BestFirst(ReadOnlySpan<float> scores)
    {
        var keys = new long[scores.Length];
        for (var i = 0; i < keys.Length; i++)
        {
            // The bits of a float sort as it does, once those of a negative one are turned over.
            var bits = BitConverter.SingleToInt32Bits(scores[i]);
            keys[i] = ((long)~(bits < 0 ? bits ^ int.MaxValue : bits) << 32) | (uint)i;
        }

        Array.Sort(keys);
        return Array.ConvertAll(keys, key => (int)key);
    }
}
