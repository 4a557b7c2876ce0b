using System.Buffers.Binary;
using Vista.Training.Files;

namespace Vista.Training.Vectors;

/// <summary>Reads word2vec's binary format, after its header: a word, a space, little-endian floats, and perhaps a line feed.</summary>
internal sealed class BinaryVectorReader(Stream stream, string name, VectorHeader header) : IVectorReader
{
    private readonly byte[] _word = new byte[4096];
    private readonly byte[] _packed = new byte[header.Dimensions * sizeof(float)];
    private readonly float[] _vector = new float[header.Dimensions];
    private long _count;

    public string Place => $"word {_count + 1}";

    public bool TryRead(out string word, out Span<float> vector)
    {
        vector = _vector;
        word = TextDecoder.DecodeNarrow(ReadWord(), out _);
        if (_count == header.Words)
        {
            return word.Length == 0 ? false : throw Error(header.DescribeExcess());
        }

        if (stream.ReadAtLeast(_packed, _packed.Length, throwOnEndOfStream: false) < _packed.Length)
        {
            throw Error(header.DescribeCutOff(_count));
        }

        for (var i = 0; i < _vector.Length; i++)
        {
            _vector[i] = BinaryPrimitives.ReadSingleLittleEndian(_packed.AsSpan(i * sizeof(float)));
            if (!TextRow.IsUsable(_vector[i]))
            {
                throw Error($"value {i + 1} is not a usable number. The file is damaged, or its words have spaces.");
            }
        }

        _count++;
        return true;
    }

    private ReadOnlySpan<byte> ReadWord()
    {
        var length = 0;
        for (int next; (next = stream.ReadByte()) is not (-1 or ' ');)
        {
            if (length == _word.Length)
            {
                throw Error($"the word is longer than {_word.Length} bytes, so the file is damaged.");
            }

            _word[length++] = (byte)next;
        }

        return _word.AsSpan(0, length).TrimStart("\r\n"u8);
    }

    private VistaException Error(string problem) => new($"{name}, {Place}: {problem}");
}
