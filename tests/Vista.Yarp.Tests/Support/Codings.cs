using System.IO.Compression;
using ZstdSharp;

namespace Vista.Yarp.Tests.Support;

internal static class Codings
{
    public const string RawDeflate = "DEFLATE";

    public static TheoryData<string> All => ["gzip", "deflate", RawDeflate, "br", "zstd"];

    public static byte[] Encode(string coding, string text)
    {
        var output = new MemoryStream();
        using (var encoder = coding == "zstd" ? new CompressionStream(output) : Open(coding, output, CompressionMode.Compress))
        {
            encoder.Write(Encoding.UTF8.GetBytes(text));
        }

        return output.ToArray();
    }

    public static string Decode(string coding, byte[] bytes)
    {
        var input = new MemoryStream(bytes);
        using var reader = new StreamReader(
            coding == "zstd" ? new DecompressionStream(input) : Open(coding, input, CompressionMode.Decompress));
        return reader.ReadToEnd();
    }

    private static Stream Open(string coding, Stream inner, CompressionMode mode) => coding switch
    {
        "gzip" => new GZipStream(inner, mode),
        "deflate" => new ZLibStream(inner, mode),
        RawDeflate => new DeflateStream(inner, mode),
        _ => new BrotliStream(inner, mode),
    };
}
