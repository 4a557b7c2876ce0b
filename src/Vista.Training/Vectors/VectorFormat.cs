using System.Text;
using System.Text.Unicode;
using Vista.Training.Files;
using Vista.Vectors;

namespace Vista.Training.Vectors;

/// <summary>Picks the reader for a file by its content.</summary>
internal static class VectorFormat
{
    private const int Sample = 1 << 18;

    /// <exception cref="VistaException">The content is in no format of word vectors.</exception>
    public static IVectorReader Open(TappedStream content, string name, Action<string> warn)
    {
        var start = content.Peek(Sample);
        if (start is [0xBA, 0x16, 0x4F, 0x2F, ..])
        {
            throw new VistaException($"{name} is a fastText model: import the .vec file that is published with it.");
        }

        var headerLength = start.IndexOf((byte)'\n') + 1;
        var header = VectorHeader.Parse(start[..headerLength]);
        if (header is { Dimensions: <= VectorFileHeader.MaxDimensions } && IsPacked(start[headerLength..]))
        {
            content.ReadExactly(new byte[headerLength]);
            return new BinaryVectorReader(new BufferedStream(content, 1 << 16), name, header);
        }

        return EncodingSniffer.FindWide(start, out _) is null && TextDecoder.IsBinary(Encoding.Latin1.GetString(start))
            ? throw new VistaException($"{name} is binary, and not word2vec. Use GloVe, word2vec or .vec files: plain, gzip or zip.")
            : new TextVectorReader(new LineReader(content, name), name, warn);
    }

    // Words can be in any encoding, so the bytes alone do not tell. A row of text ends in a number, and packed floats hardly ever do.
    private static bool IsPacked(ReadOnlySpan<byte> rows)
    {
        var row = rows.TrimStart(" \t\r\n"u8);
        row = row.IndexOfAny("\r\n"u8) is >= 0 and var end ? row[..end] : row;
        return TextRow.CountValues(row) == 0 && (!Utf8.IsValid(rows) || TextDecoder.IsBinary(Encoding.Latin1.GetString(rows)));
    }
}
