using System.Buffers.Binary;

namespace Vista.Gateway.Store;

/// <summary>One number about an exchange. It is stored as its fact's byte and a little-endian double.</summary>
internal readonly record struct Figure(Fact Fact, double Value)
{
    private const int Size = sizeof(Fact) + sizeof(double);

    public static byte[] Pack(IReadOnlyList<Figure> figures)
    {
        var bytes = new byte[figures.Count * Size];
        for (var i = 0; i < figures.Count; i++)
        {
            bytes[i * Size] = (byte)figures[i].Fact;
            BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan((i * Size) + sizeof(Fact)), figures[i].Value);
        }

        return bytes;
    }

    public static Figure[] Unpack(ReadOnlySpan<byte> bytes)
    {
        var figures = new Figure[bytes.Length / Size];
        for (var i = 0; i < figures.Length; i++, bytes = bytes[Size..])
        {
            figures[i] = new((Fact)bytes[0], BinaryPrimitives.ReadDoubleLittleEndian(bytes[sizeof(Fact)..]));
        }

        return figures;
    }
}
