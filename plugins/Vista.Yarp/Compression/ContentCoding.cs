using System.IO.Compression;
using Vista.Yarp.Memory;
using ZstdSharp;
using ZstdSharp.Unsafe;

namespace Vista.Yarp.Compression;

/// <summary>A value of <c>Content-Encoding</c> that Vista can read and write.</summary>
internal sealed class ContentCoding(Func<ByteBuffer, Stream> decode, Func<Stream, Stream> encode)
{
    // RFC 9659 bounds the window at 8 MiB. Without a bound, a few bytes could claim 128 MiB.
    private const int ZstdWindowLog = 23;

    private static readonly ContentCoding Gzip = new(
        body => new GZipStream(body.OpenRead(), CompressionMode.Decompress),
        output => new GZipStream(output, CompressionLevel.Fastest));

    // Some senders leave out the zlib wrapper that the standard asks for.
    private static readonly ContentCoding Deflate = new(
        body => body.Span is [var method, var flags, ..] && (method & 0x0F) == 8 && ((method << 8) | flags) % 31 == 0
            ? new ZLibStream(body.OpenRead(), CompressionMode.Decompress)
            : new DeflateStream(body.OpenRead(), CompressionMode.Decompress),
        output => new ZLibStream(output, CompressionLevel.Fastest));

    private static readonly ContentCoding Brotli = new(
        body => new BrotliStream(body.OpenRead(), CompressionMode.Decompress),
        output => new BrotliStream(output, CompressionLevel.Fastest));

    private static readonly ContentCoding Zstd = new(DecodeZstd, output => new CompressionStream(output, level: 1));

    /// <summary>Finds the coding that a header names, which is null for none. Gives false for an unknown coding, or several.</summary>
    public static bool TryParse(string? header, out ContentCoding? coding)
    {
        var name = header?.Trim().ToLowerInvariant();
        coding = name switch
        {
            "gzip" or "x-gzip" => Gzip,
            "deflate" => Deflate,
            "br" => Brotli,
            "zstd" => Zstd,
            _ => null,
        };
        return coding is not null || name is null or "" or "identity";
    }

    /// <summary>Tells whether a decoder threw because its input is damaged.</summary>
    public static bool IsDamage(Exception exception) =>
        exception is InvalidDataException or InvalidOperationException or IOException or ZstdException;

    public Stream Decode(ByteBuffer body) => decode(body);

    public MemoryStream Encode(ReadOnlySpan<byte> bytes)
    {
        var output = new MemoryStream();
        using (var encoder = encode(output))
        {
            encoder.Write(bytes);
        }

        // The encoder may have closed its output, whose bytes stay within reach.
        output.TryGetBuffer(out var encoded);
        return new MemoryStream(encoded.Array!, 0, encoded.Count, writable: false);
    }

    private static DecompressionStream DecodeZstd(ByteBuffer body)
    {
        var decoder = new DecompressionStream(body.OpenRead());
        decoder.SetParameter(ZSTD_dParameter.ZSTD_d_windowLogMax, ZstdWindowLog);
        return decoder;
    }
}
