using System.Buffers.Binary;
using System.Globalization;
using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Text;

namespace Vista.Vectors;

/// <summary>The verified bytes of a vector file. Its errors complete a sentence that starts with the file's name.</summary>
internal sealed class VectorFile
{
    private readonly NativeBlock _bytes;

    public VectorFile(NativeBlock bytes)
    {
        _bytes = bytes;
        Header = VectorFileHeader.Read(bytes.Bytes(0, (int)Math.Min(bytes.Length, VectorFileHeader.Size)), bytes.Length);

        var hash = new XxHash3();
        for (long offset = VectorFileHeader.Size; offset < Header.NameOffset; offset += int.MaxValue)
        {
            hash.Append(bytes.Bytes(offset, (int)Math.Min(Header.NameOffset - offset, int.MaxValue)));
        }

        Fingerprint = hash.GetCurrentHashAsUInt64().ToString("x16", CultureInfo.InvariantCulture);
        var name = bytes.Bytes(Header.NameOffset, Header.NameLength);
        hash.Append(name);
        hash.Append(bytes.Bytes(0, VectorFileHeader.ChecksumOffset));
        if (hash.GetCurrentHashAsUInt64() != Header.Checksum)
        {
            throw new InvalidDataException("is damaged: its checksum does not match");
        }

        Info = new(Encoding.UTF8.GetString(name), Header.Dimensions, Header.Weighting, Header.Encoding, Header.HasWordPieces);
    }

    public VectorFileHeader Header { get; }

    public VectorTableInfo Info { get; }

    /// <summary>Gets a hash of the words and their vectors, whatever the table is called.</summary>
    public string Fingerprint { get; }

    public bool MayHaveCapitals => Words.ContainsAnyInRange((byte)'A', (byte)'Z');

    private ReadOnlySpan<byte> Words => _bytes.Bytes(Header.WordsOffset, Header.WordsLength);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WordIndex BuildIndex()
    {
        var index = new WordIndex(Header.Count);
        var rest = Words;
        for (var row = 0; row < Header.Count; row++)
        {
            var length = NextWordLength(ref rest);
            index.Add(WordHash.Of(rest, length), row);
            rest = rest[length..];
        }

        return index;
    }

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
