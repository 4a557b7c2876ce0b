using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Vista.Scoring;
using Vista.Vectors;

namespace Vista.Fuzzing.Targets;

/// <summary>A vector file is refused as invalid, or can be listed and scored with.</summary>
internal static class VectorFiles
{
    private const string Text = "The ferry leaves harbours at noon";

    public static IEnumerable<byte[]> Seeds() =>
        from encoding in Enum.GetValues<VectorEncoding>()
        from hasPieces in (bool[])[false, true]
        select Write(new("seed", 3, VectorWeighting.None, encoding, hasPieces));

    public static unsafe void Read(byte[] input)
    {
        var file = WithChecksum(input);
        fixed (byte* start = &MemoryMarshal.GetArrayDataReference(file))
        {
            using var stream = new UnmanagedMemoryStream(start, file.Length);
            VectorTable table;
            try
            {
                table = new VectorTable(NativeBlock.Of(stream), stream);
            }
            catch (InvalidDataException)
            {
                return;
            }

            Oracle.Require(table.ReadWords().Length == table.Count);
            var map = new Scorer(table, new ScoringOptions()).Score(Text);
            Oracle.Within(Text, map.Select(word => new TextSpan(word.Start, word.Length)));
        }
    }

    /// <summary>Without this, every changed file would be refused before it is used.</summary>
    private static byte[] WithChecksum(byte[] input)
    {
        byte[] file = [.. input];
        if (file.Length >= VectorFileHeader.Size)
        {
            var ofContent = Crc32C.Append(0, file.AsSpan(VectorFileHeader.Size));
            var checksum = Crc32C.Append(ofContent, file.AsSpan(0, VectorFileHeader.ChecksumOffset));
            BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(VectorFileHeader.ChecksumOffset), checksum);
        }

        return file;
    }

    private static byte[] Write(VectorTableInfo info)
    {
        using var stream = new MemoryStream();
        using var writer = new VectorTableWriter(stream, info);
        foreach (var word in (string[])["the", "ferry", "harbour", "##s", "Noon"])
        {
            writer.Add(word, [word.Length, word[0] / 100f, -1]);
        }

        writer.Complete();
        return stream.ToArray();
    }
}
