using Vista.Vectors;

namespace Vista.Core.Tests.Vectors;

/// <summary>Makes small tables to test with.</summary>
internal static class Tables
{
    public static byte[] Bytes(
        IReadOnlyList<(string Word, float[] Vector)> rows, VectorEncoding encoding = VectorEncoding.Float32, bool wordPieces = false)
    {
        using var output = new MemoryStream();
        using var writer = new VectorTableWriter(output, new("test", rows[0].Vector.Length, VectorWeighting.None, encoding, wordPieces));
        foreach (var (word, vector) in rows)
        {
            writer.Add(word, vector);
        }

        writer.Complete();
        return output.ToArray();
    }

    public static VectorTable Open(byte[] bytes)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder["table.vista"], bytes);
        return VectorTable.Open(folder["table.vista"]);
    }

    public static VectorTable Of(params (string Word, float[] Vector)[] rows) => Open(Bytes(rows));

    /// <summary>Gives each word a dimension of its own, so that a vector shows which entries went into it.</summary>
    public static VectorTable OneHot(bool wordPieces, params string[] words) =>
        Open(Bytes([.. words.Select((word, row) => (word, words.Select((_, i) => i == row ? 1f : 0f).ToArray()))], wordPieces: wordPieces));
}
