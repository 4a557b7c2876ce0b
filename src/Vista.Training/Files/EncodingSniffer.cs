using System.Text;
using System.Text.Unicode;

namespace Vista.Training.Files;

/// <summary>Tells UTF-16 and UTF-32 from the encodings in which ASCII takes one byte.</summary>
internal static class EncodingSniffer
{
    private const int Sample = 4096;

    /// <summary>Gives the wide encoding that a file starting with <paramref name="start"/> has, or null if it has none.</summary>
    /// <param name="start">The file's first bytes.</param>
    /// <param name="mark">The length of the byte-order mark, that of UTF-8 included.</param>
    public static Encoding? FindWide(ReadOnlySpan<byte> start, out int mark)
    {
        (var encoding, mark) = start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (FindUnmarked(start[..Math.Min(start.Length, Sample)]), 0),
        };
        return encoding;
    }

    /// <summary>Tells whether this is a control character other than white space and escape.</summary>
    public static bool IsStrayControl(byte value) => value is < 0x09 or (> 0x0D and < 0x20 and not 0x1B);

    private static Encoding? FindUnmarked(ReadOnlySpan<byte> sample)
    {
        var (controls, isAscii) = (0, true);
        foreach (var value in sample)
        {
            controls += IsStrayControl(value) ? 1 : 0;
            isAscii &= value < 0x80;
        }

        // Two ASCII letters read as one Han character, so UTF-8 with a stray control must not pass for Chinese.
        if (controls == 0 || (Utf8.IsValid(sample) && controls * 12 < sample.Length))
        {
            return null;
        }

        var little = Likeness(Encoding.Unicode.GetString(sample), isAscii);
        var big = Likeness(Encoding.BigEndianUnicode.GetString(sample), isAscii);
        return Math.Max(little, big) == 0 ? null : little >= big ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    // Zero unless nearly all of it is in the blocks that people write in. Alphabets count double, to settle the byte order.
    private static int Likeness(string text, bool isAscii)
    {
        var (alphabetic, other) = (0, 0);
        foreach (var c in text)
        {
            alphabetic += c is (>= '\t' and <= '\r') or (>= ' ' and < '\u1200') or (>= '\u1E00' and < '\u2000') ? 1 : 0;
            other += !isAscii && c is (>= '\u3000' and < '\uA000') or (>= '\uAC00' and < '\uE000') or (>= '\uFE00' and < '\uFFF0') ? 1 : 0;
            other += c is (> '\u2000' and < '\u203B') or (>= '\u20A0' and < '\u2C00') ? 1 : 0;
        }

        return (alphabetic + other) * 10 >= text.Length * 9 && !text.Contains('\0') ? (2 * alphabetic) + other : 0;
    }
}
