using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace Vista.Vectors;

/// <summary>Writes a vector file row by row. The file is valid only after <see cref="Complete"/>.</summary>
internal sealed class VectorTableWriter : IDisposable
{
    /// <summary>The largest size of a value. Beyond it, a long text's sums would overflow single precision.</summary>
    public const float MaxValue = 1e6f;

    private readonly Stream _output;
    private readonly MemoryStream _words = new();
    private readonly byte[] _name;
    private readonly byte[] _row;
    private VectorFileHeader _header;
    private uint _checksum;

    /// <param name="output">An empty, seekable stream, which stays open.</param>
    /// <param name="info">What the table is. A name that is too long is cut.</param>
    public VectorTableWriter(Stream output, VectorTableInfo info)
    {
        if (info.Dimensions is < 1 or > VectorFileHeader.MaxDimensions)
        {
            throw new VistaException($"A table has from 1 to {VectorFileHeader.MaxDimensions} dimensions, not {info.Dimensions}.");
        }

        var name = new byte[byte.MaxValue];
        Utf8.FromUtf16(info.Name, name, out _, out var nameLength);
        _name = name[..nameLength];
        _header = new(0, info.Dimensions, info.Weighting, info.Encoding, info.HasWordPieces, (byte)nameLength, 0, 0);
        _row = new byte[_header.RowLength];
        _output = output;
        _output.Write(new byte[VectorFileHeader.Size]);
    }

    /// <summary>Adds a row. Where a word is added twice, lookups find the first.</summary>
    public void Add(string word, ReadOnlySpan<float> vector)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(vector.Length, _header.Dimensions);
        var spelling = Encoding.UTF8.GetBytes(word);
        if (spelling.Length > ushort.MaxValue || _header.Count == WordIndex.MaxWords)
        {
            throw new VistaException($"A table holds at most {WordIndex.MaxWords} words of at most {ushort.MaxValue} bytes each.");
        }

        var largest = 0f;
        foreach (var value in vector)
        {
            largest = MathF.Max(largest, MathF.Abs(value));
        }

        if (!(largest <= MaxValue))
        {
            throw new VistaException($"Vector {_header.Count + 1} has a value that is not a number from -1,000,000 to 1,000,000.");
        }

        Encode(vector, largest);
        Write(_row);
        _words.Write([(byte)spelling.Length, (byte)(spelling.Length >> 8)]);
        _words.Write(spelling);
        _header = _header with { Count = _header.Count + 1 };
    }

    public void Complete()
    {
        Write(_words.GetBuffer().AsSpan(0, (int)_words.Length));
        Write(_name);
        _header = _header with { WordsLength = (int)_words.Length };
        _checksum = Crc32C.Append(_checksum, _header.ToBytes().AsSpan(0, VectorFileHeader.ChecksumOffset));
        _output.Position = 0;
        _output.Write((_header with { Checksum = _checksum }).ToBytes());
        _output.Flush();
    }

    public void Dispose() => _words.Dispose();

    private void Encode(ReadOnlySpan<float> vector, float largest)
    {
        if (_header.Encoding == VectorEncoding.Float32)
        {
            MemoryMarshal.AsBytes(vector).CopyTo(_row);
            return;
        }

        var scale = largest / sbyte.MaxValue;
        BinaryPrimitives.WriteSingleLittleEndian(_row, scale);
        for (var i = 0; i < vector.Length; i++)
        {
            _row[sizeof(float) + i] = scale == 0 ? default : (byte)(sbyte)MathF.Round(vector[i] / scale);
        }
    }

    private void Write(ReadOnlySpan<byte> bytes)
    {
        _checksum = Crc32C.Append(_checksum, bytes);
        _output.Write(bytes);
    }
}
