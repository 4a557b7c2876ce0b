using System.IO.Compression;
using System.Text;
using Vista.Training.Vectors;
using Vista.Vectors;

namespace Vista.Training.Tests.Vectors;

/// <summary>The same three vectors in each format, and ways to pack and import them.</summary>
internal static class Samples
{
    public const string Glove = "the 0.418 -0.24968 1e-05\ncafé -1.5 0 2.25\n1999 0.1 0.2 0.3\n";

    public static ImportOptions Exact { get; } = new() { Weighting = VectorWeighting.None };

    private static (string Word, float[] Vector)[] Rows { get; } =
        [("the", [0.418f, -0.24968f, 1e-05f]), ("café", [-1.5f, 0, 2.25f]), ("1999", [0.1f, 0.2f, 0.3f])];

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Word2VecBinary(string rowEnd) =>
        [.. "3 3\n"u8, .. Rows.SelectMany(row =>
            (byte[])[.. Utf8(row.Word + " "), .. row.Vector.SelectMany(BitConverter.GetBytes), .. Utf8(rowEnd)])];

    public static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return packed.ToArray();
    }

    public static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(content);
            }
        }

        return packed.ToArray();
    }

    public static VectorTable Import(this ScratchFolder folder, byte[] file, ImportOptions? options = null)
    {
        var output = folder[$"{Guid.NewGuid():N}.vista"];
        new VectorImporter(options ?? Exact).Import(new MemoryStream(file), "in.txt", output);
        return VectorTable.Open(output);
    }

    public static float[] VectorOf(this VectorTable table, string word)
    {
        Assert.True(table.Find(word) >= 0, $"The table lacks '{word}'.");
        return table.Row(table.Find(word));
    }

    public static void AssertExact(VectorTable table)
    {
        Assert.Equal(Rows.Select(row => row.Word), table.ReadWords());
        Assert.All(Rows, row => Assert.Equal(row.Vector, table.VectorOf(row.Word)));
    }
}
