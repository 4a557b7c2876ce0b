using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Vista.Vectors;

/// <summary>The verified bytes of a vector file. Its errors complete a sentence that starts with the file's name.</summary>
internal sealed class VectorFile
{
    private readonly NativeBlock _bytes;

    /// <param name="bytes">The file, mapped.</param>
    /// <param name="stream">The same file, to verify it by. Reading is faster than touching each mapped page, and leaves none resident.</param>
    public VectorFile(NativeBlock bytes, Stream stream)
    {
        _bytes = bytes;
        Header = VectorFileHeader.Read(bytes.Bytes(0, (int)Math.Min(bytes.Length, VectorFileHeader.Size)), bytes.Length);

        // The two take about as long as each other on a large table.
        var checking = Task.Run(() => ChecksumOf(stream, from: VectorFileHeader.Size, to: Header.NameOffset));
        Index = BuildIndex();
        var ofContent = checking.GetAwaiter().GetResult();
        Fingerprint = ofContent.ToString("x8", CultureInfo.InvariantCulture);
        var name = bytes.Bytes(Header.NameOffset, Header.NameLength);
        if (Crc32C.Append(Crc32C.Append(ofContent, name), bytes.Bytes(0, VectorFileHeader.ChecksumOffset)) != Header.Checksum)
        {
            throw new InvalidDataException("is damaged: its checksum does not match");
        }

        Info = new(Encoding.UTF8.GetString(name), Header.Dimensions, Header.Weighting, Header.Encoding, Header.HasWordPieces);
    }

    public VectorFileHeader Header { get; }

    public VectorTableInfo Info { get; }

    public WordIndex Index { get; }

    /// <summary>Gets the checksum of the words and their vectors, whatever the table is called.</summary>
    public string Fingerprint { get; }

    public bool MayHaveCapitals => Words.ContainsAnyInRange((byte)'A', (byte)'Z');

    private ReadOnlySpan<byte> Words => _bytes.Bytes(Header.WordsOffset, Header.WordsLength);

    public string[] ReadWords()
    {
        var words = new string[Header.Count];
        var rest = Words;
        for (var row = 0; row < words.Length; row++)
        {
            var length = NextWordLength(ref rest);
            words[row] = Encoding.UTF8.GetString(rest[..length]);
            rest = rest[length..];
        }

        return words;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private WordIndex BuildIndex()
    {
        var index = new WordIndex(Header.Count);
        var rest = Words;
        var batch = new ulong[256];
        for (var first = 0; first < Header.Count; first += batch.Length)
        {
            var hashes = batch.AsSpan(0, Math.Min(batch.Length, Header.Count - first));
            foreach (ref var hash in hashes)
            {
                var length = NextWordLength(ref rest);
                hash = WordHash.Of(rest, length);
                rest = rest[length..];
            }

            index.Add(hashes, first);
        }

        return index;
    }

    private static uint ChecksumOf(Stream stream, long from, long to)
    {
        var (buffer, checksum) = (new byte[64 << 10], 0u);
        for (stream.Position = from; from < to; from += buffer.Length)
        {
            var bytes = buffer.AsSpan(0, (int)Math.Min(to - from, buffer.Length));
            stream.ReadExactly(bytes);
            checksum = Crc32C.Append(checksum, bytes);
        }

        return checksum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextWordLength(ref ReadOnlySpan<byte> rest)
    {
        if (!BinaryPrimitives.TryReadUInt16LittleEndian(rest, out var length) || length > rest.Length - sizeof(ushort))
        {
            throw new InvalidDataException("is damaged: it has fewer words than rows");
        }

        rest = rest[sizeof(ushort)..];
        return length;
    }
}
