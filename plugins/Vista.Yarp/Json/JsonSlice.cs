using System.Text;

namespace Vista.Yarp.Json;

/// <summary>Where a value lies in a JSON text: a string between its quotes, or any other value whole. The default is absent.</summary>
internal readonly record struct JsonSlice(int Start, int Length, bool IsString)
{
    // One character takes at most this many bytes, as an escape.
    private const int LongestCharacter = 6;

    public bool IsEmpty => Length == 0;

    public int CountChars(ReadOnlySpan<byte> json) => IsString ? JsonString.CountChars(In(json)) : Encoding.UTF8.GetCharCount(In(json));

    /// <summary>Gives the whole text, or a start of it that has more than <paramref name="chars"/> characters.</summary>
    public string Decode(ReadOnlySpan<byte> json, int chars)
    {
        var bytes = In(json);
        if (bytes.Length <= chars)
        {
            return IsString ? JsonString.Decode(bytes) : Encoding.UTF8.GetString(bytes);
        }

        var end = 0;
        for (var count = 0; count <= chars && end < bytes.Length; count++)
        {
            end += IsString && bytes[end] == '\\' ? (bytes[end + 1] == 'u' ? LongestCharacter : 2) : 1;
            while (end < bytes.Length && (bytes[end] & 0xC0) == 0x80)
            {
                end++;
            }
        }

        return IsString ? JsonString.Decode(bytes[..end]) : Encoding.UTF8.GetString(bytes[..end]);
    }

    /// <summary>Gives a short text, such as a name or an id, or null when there is none.</summary>
    public string? Label(ReadOnlySpan<byte> json) => IsEmpty ? null : Decode(json, JsonCursor.LongestLabel);

    private ReadOnlySpan<byte> In(ReadOnlySpan<byte> json) => json.Slice(Start, Length);
}
