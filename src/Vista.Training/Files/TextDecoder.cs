using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Vista.Training.Files;

/// <summary>Turns a file's bytes into text: UTF-8, UTF-16 with or without a byte-order mark, marked UTF-32, or Windows-1252.</summary>
internal static class TextDecoder
{
    /// <summary>Decodes a whole file. The byte-order mark is dropped; line breaks stay as they are.</summary>
    /// <param name="bytes">The file.</param>
    /// <param name="name">What errors call it.</param>
    /// <param name="warn">Is told if the encoding is in doubt.</param>
    /// <exception cref="VistaException">The bytes are not text.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, string name, Action<string> warn)
    {
        string? doubt = null;
        var wide = EncodingSniffer.FindWide(bytes, out var mark);
        var text = wide is null ? DecodeNarrow(bytes[mark..], out doubt) : wide.GetString(bytes[mark..]);
        if (IsBinary(text))
        {
            throw new VistaException($"{name} is binary, not text.");
        }

        if (doubt is not null)
        {
            warn($"{name}: {doubt}");
        }

        return text;
    }

    /// <summary>Decodes UTF-8, and what is not UTF-8 as Windows-1252.</summary>
    /// <param name="bytes">The text.</param>
    /// <param name="doubt">Why some letters may be wrong, or null.</param>
    public static string DecodeNarrow(ReadOnlySpan<byte> bytes, out string? doubt)
    {
        doubt = null;
        return Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : DecodeLegacy(bytes, out doubt);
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

    private static string DecodeLegacy(ReadOnlySpan<byte> bytes, out string? doubt)
    {
        var western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
        var mixed = new char[bytes.Length];
        var (position, length, strays) = (0, 0, 0);
        while (position < bytes.Length)
        {
            var status = Utf8.ToUtf16(
                bytes[position..], mixed.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            (position, length) = (position + read, length + written);
            if (status != OperationStatus.Done)
            {
                mixed[length++] = western[position++];
                strays++;
            }
        }

        // One stray byte must not turn every other accent of a UTF-8 file into two wrong letters.
        if (mixed.Count(character => !char.IsAscii(character)) > 2 * strays)
        {
            doubt = "some bytes are not UTF-8, and were read as Windows-1252.";
            return new string(mixed, 0, length);
        }

        doubt = HasWordsOfAccents(western) ? "it was read as Windows-1252, but looks like another code page. Save it as UTF-8." : null;
        return western;
    }

    // Chinese, Japanese and Russian code pages come out as long runs of accents and signs.
    private static bool HasWordsOfAccents(string text)
    {
        HashSet<char> run = [];
        foreach (var character in text)
        {
            if (char.IsAscii(character))
            {
                run.Clear();
            }
            else if (run.Add(character) && run.Count == 5)
            {
                return true;
            }
        }

        return false;
    }
}
