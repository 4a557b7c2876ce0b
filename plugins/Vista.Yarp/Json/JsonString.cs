using System.Buffers;
using System.Globalization;
using System.Text;

namespace Vista.Yarp.Json;

/// <summary>Works on the bytes between the quotes of a JSON string that a reader has accepted.</summary>
/// <remarks>System.Text.Json refuses half a surrogate pair, which callers do send, and which a stream may end an event with.</remarks>
internal static class JsonString
{
    private const int LargestPooled = 1 << 19;

    private static readonly SearchValues<byte> PlainAscii =
        SearchValues.Create([.. Enumerable.Range(0, 128).Where(code => code != '\\').Select(code => (byte)code)]);

    public static string Decode(ReadOnlySpan<byte> escaped)
    {
        if (!escaped.Contains((byte)'\\'))
        {
            return Encoding.UTF8.GetString(escaped);
        }

        if (escaped.Length > LargestPooled)
        {
            return string.Create(CountChars(escaped), escaped, static (text, bytes) => Decode(bytes, text));
        }

        var scratch = ArrayPool<char>.Shared.Rent(escaped.Length);
        var decoded = new string(scratch, 0, Decode(escaped, scratch));
        ArrayPool<char>.Shared.Return(scratch);
        return decoded;
    }

    /// <summary>Gives how many bytes the first <paramref name="chars"/> UTF-16 code units take. The bytes must be valid UTF-8.</summary>
    /// <remarks>Without <paramref name="hasEscapes"/>, a backslash is a character like any other.</remarks>
    /// <exception cref="ArgumentException">The count ends inside a character.</exception>
    public static int CountBytes(ReadOnlySpan<byte> escaped, int chars, bool hasEscapes)
    {
        var offset = 0;
        while (chars > 0)
        {
            // Each of these is one code unit.
            var run = escaped.Slice(offset, chars).IndexOfAnyExcept(PlainAscii);
            if (run < 0)
            {
                return offset + chars;
            }

            (offset, chars) = (offset + run, chars - run);
            var (bytes, units) = escaped[offset] switch
            {
                (byte)'\\' when hasEscapes => (EscapeLength(escaped[offset..]), 1),
                < 0x80 => (1, 1),
                < 0xE0 => (2, 1),
                < 0xF0 => (3, 1),
                _ => (4, 2),
            };
            offset += bytes;
            chars -= units;
        }

        return chars == 0 ? offset : throw new ArgumentException("The count ends inside a character.", nameof(chars));
    }

    private static int Decode(ReadOnlySpan<byte> escaped, Span<char> text)
    {
        var length = 0;
        for (int run; (run = escaped.IndexOf((byte)'\\')) >= 0; escaped = escaped[(run + EscapeLength(escaped[run..]))..])
        {
            length += Encoding.UTF8.GetChars(escaped[..run], text[length..]);
            text[length++] = Unescape(escaped[run..]);
        }

        return length + Encoding.UTF8.GetChars(escaped, text[length..]);
    }

    public static int CountChars(ReadOnlySpan<byte> escaped)
    {
        var length = 0;
        for (int run; (run = escaped.IndexOf((byte)'\\')) >= 0; escaped = escaped[(run + EscapeLength(escaped[run..]))..])
        {
            length += Encoding.UTF8.GetCharCount(escaped[..run]) + 1;
        }

        return length + Encoding.UTF8.GetCharCount(escaped);
    }

    private static int EscapeLength(ReadOnlySpan<byte> escape) => escape[1] == 'u' ? 6 : 2;

    private static char Unescape(ReadOnlySpan<byte> escape) => (char)escape[1] switch
    {
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'b' => '\b',
        'f' => '\f',
        'u' => (char)ushort.Parse(escape[2..6], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture),
        var itself => itself,
    };
}
