using System.Buffers.Binary;

namespace Vista.Vectors;

/// <summary>
/// The first 64 bytes of a vector file, little-endian. The rows follow, then the words (each a 16-bit length and UTF-8), then the name.
/// <see cref="Checksum"/> is the CRC-32C of all that and then of the header's other fields.
/// </summary>
internal readonly record struct VectorFileHeader(
    int Count, int Dimensions, VectorWeighting Weighting, VectorEncoding Encoding, bool HasWordPieces,
    byte NameLength, int WordsLength, uint Checksum)
{
    public const int Version = 1;
    public const int Size = 64;
    public const int ChecksumOffset = Size - sizeof(uint);
    public const int MaxDimensions = 16_384;

    private static ReadOnlySpan<byte> Magic => "VISTAVEC"u8;

    /// <summary>Gets the length of a row in memory: the dimensions, rounded up to what the kernel reads at a time.</summary>
    public int Stride => (Dimensions + 15) & ~15;

    public int RowLength => Encoding == VectorEncoding.Int8 ? sizeof(float) + Dimensions : sizeof(float) * Stride;

    public long WordsOffset => Size + ((long)Count * RowLength);

    public long NameOffset => WordsOffset + WordsLength;

    /// <exception cref="InvalidDataException">The message completes a sentence that starts with the file's name.</exception>
    public static VectorFileHeader Read(ReadOnlySpan<byte> bytes, long fileLength)
    {
        if (!bytes.StartsWith(Magic))
        {
            throw new InvalidDataException("is not a Vista vector file; make one with 'vista vectors import'");
        }

        if (bytes.Length < Size)
        {
            throw new InvalidDataException("is damaged: it ends inside its header");
        }

        if (BinaryPrimitives.ReadUInt32LittleEndian(bytes[8..]) is var version and > Version)
        {
            throw new InvalidDataException($"has format version {version}, and this Vista reads up to version {Version}; upgrade Vista");
        }

        var header = new VectorFileHeader(
            Count: BinaryPrimitives.ReadInt32LittleEndian(bytes[12..]),
            Dimensions: BinaryPrimitives.ReadInt32LittleEndian(bytes[16..]),
            Weighting: (VectorWeighting)bytes[20],
            Encoding: (VectorEncoding)bytes[21],
            HasWordPieces: bytes[22] != 0,
            NameLength: bytes[23],
            WordsLength: BinaryPrimitives.ReadInt32LittleEndian(bytes[24..]),
            Checksum: BinaryPrimitives.ReadUInt32LittleEndian(bytes[ChecksumOffset..]));

        if (!Enum.IsDefined(header.Encoding) || !Enum.IsDefined(header.Weighting))
        {
            throw new InvalidDataException("is damaged: its header names an unknown encoding or weighting");
        }

        var isSound = header is { Count: >= 0 and <= WordIndex.MaxWords, Dimensions: > 0 and <= MaxDimensions, WordsLength: >= 0 };
        return isSound && header.NameOffset + header.NameLength == fileLength
            ? header
            : throw new InvalidDataException("is damaged: its length does not match its header");
    }

    public byte[] ToBytes()
    {
        var bytes = new byte[Size];
        Magic.CopyTo(bytes);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(8), Version);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(12), Count);
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(16), Dimensions);
        bytes[20] = (byte)Weighting;
        bytes[21] = (byte)Encoding;
        bytes[22] = HasWordPieces ? (byte)1 : (byte)0;
        bytes[23] = NameLength;
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(24), WordsLength);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(ChecksumOffset), Checksum);
        return bytes;
    }
}
