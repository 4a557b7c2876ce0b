using System.Buffers;
using System.Globalization;
using System.Text;

namespace Vista.Yarp.Headers;

/// <summary>Writes an RFC 9651 list into a buffer of fixed size. An item that does not fit is left out whole.</summary>
internal ref struct StructuredList(Span<char> buffer)
{
    private static readonly SearchValues<char> TokenCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.:/");

    private readonly Span<char> _buffer = buffer;
    private int _length;
    private int _itemStart;

    /// <summary>Starts the next item.</summary>
    public void Next()
    {
        _length = _itemStart = _length > _buffer.Length ? _itemStart : _length;
        Write(_length > 0 ? ", " : "");
    }

    /// <summary>Writes a token where the text is one, and otherwise a string.</summary>
    public void WriteToken(string text)
    {
        if (text is [var first, ..] && char.IsAsciiLetter(first) && !text.AsSpan().ContainsAnyExcept(TokenCharacters))
        {
            Write(text);
        }
        else
        {
            WriteString(text);
        }
    }

    /// <summary>Writes a string where the text is printable ASCII, and otherwise a display string.</summary>
    public void WriteString(string text)
    {
        if (text.Length > _buffer.Length)
        {
            _length += text.Length;
        }
        else if (text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            WriteDisplayString(text);
        }
        else
        {
            Write("\"");
            Write(text.AsSpan().ContainsAny('\\', '"') ? text.Replace("\\", "\\\\").Replace("\"", "\\\"") : text);
            Write("\"");
        }
    }

    public void WriteInteger(int value)
    {
        Span<char> digits = stackalloc char[11];
        value.TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
        Write(digits[..length]);
    }

    /// <summary>Writes a number from 0 to 1 as a decimal of one or two places.</summary>
    public void WriteShare(double value)
    {
        var hundredths = (int)Math.Round(Math.Clamp(value, 0, 1) * 100);
        ReadOnlySpan<char> digits = [Digit(hundredths / 100), '.', Digit(hundredths / 10), Digit(hundredths)];
        Write(hundredths % 10 == 0 ? digits[..^1] : digits);
    }

    public void Write(scoped ReadOnlySpan<char> text)
    {
        if (_length + text.Length <= _buffer.Length)
        {
            text.CopyTo(_buffer[_length..]);
        }

        _length += text.Length;
    }

    /// <summary>Gives the header's value, or null for an empty list, which is sent by leaving the header out.</summary>
    public readonly string? ToValue() => (_length > _buffer.Length ? _itemStart : _length) is > 0 and var end ? new(_buffer[..end]) : null;

    private static char Digit(int value) => (char)('0' + (value % 10));

    private void WriteDisplayString(string text)
    {
        const string Hex = "0123456789abcdef";
        Write("%\"");
        foreach (var unit in Encoding.UTF8.GetBytes(text))
        {
            Write(unit is < 0x20 or > 0x7E or (byte)'%' or (byte)'"' ? ['%', Hex[unit >> 4], Hex[unit & 15]] : [(char)unit]);
        }

        Write("\"");
    }
}
