using System.Text;
using System.Text.Unicode;

namespace Vista.Training.Files;

/// <summary>Turns a file's bytes into text: UTF-8, UTF-16 with or without a byte-order mark, marked UTF-32, or Windows-1252.</summary>
internal static class TextDecoder
{
    /// <summary>Decodes a whole file. The byte-order mark is dropped; line breaks stay as they are.</summary>
    /// <exception cref="VistaException">The bytes are not text.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, string name)
    {
        var wide = EncodingSniffer.FindWide(bytes, out var mark);
        var text = wide is null ? DecodeNarrow(bytes[mark..]) : wide.GetString(bytes[mark..]);
        return IsBinary(text) ? throw Binary(name) : text;
    }

    /// <summary>Decodes UTF-8, or Windows-1252 if the bytes are not UTF-8.</summary>
    public static string DecodeNarrow(ReadOnlySpan<byte> bytes)
    {
        var text = Encoding.UTF8.GetString(bytes);
        return Utf8.IsValid(bytes) || IsMostlySound(text) ? text : DecodeWindows1252(bytes);
    }

    /// <summary>Tells whether there is a NUL, or more control characters than a terminal log or a form feed explains.</summary>
    public static bool IsBinary(ReadOnlySpan<char> text)
    {
        var controls = 0;
        foreach (var character in text)
        {
            controls += character < ' ' && EncodingSniffer.IsStrayControl((byte)character) ? 1 : 0;
        }

        return text.Contains('\0') || (controls > 4 && controls * 12 > text.Length);
    }

    public static VistaException Binary(string name) => new($"{name} is binary, not text.");

    // One cut-off character must not turn every other accent of a UTF-8 file into two wrong letters.
    private static bool IsMostlySound(string utf8) => utf8.Count(c => c is > '\u007F' and not '\uFFFD') > utf8.Count(c => c == '\uFFFD');

    private static string DecodeWindows1252(ReadOnlySpan<byte> bytes) => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
}
