using System.Text;
using System.Text.Json;
using Vista.Exchanges;
using Vista.Yarp.Compression;
using Vista.Yarp.Json;
using Vista.Yarp.Memory;

namespace Vista.Yarp.Answers;

/// <summary>Keeps the start of a failed call's body as it is relayed, to find the provider's message in it.</summary>
internal sealed class ErrorBody(string? contentEncoding, MemoryLease lease) : IDisposable
{
    private const int MostBytes = 16 << 10;
    private const int MostDepth = 16;

    private readonly ByteBuffer _start = new(lease);

    /// <summary>Gives the message of an error: a string, or an object or list that has one. The caller's cursor does not move.</summary>
    public static string? MessageOf(JsonCursor json)
    {
        string? message = null;
        Find(ref json, ref message);
        return message;
    }

    public void Append(ReadOnlySpan<byte> chunk) => _start.Append(chunk[..Math.Min(chunk.Length, MostBytes - _start.Length)], MostBytes);

    /// <summary>Gives the message in a JSON body, or a plain text itself. A page of HTML, or a damaged body, has none.</summary>
    public string? ReadMessage()
    {
        string? message = null;
        try
        {
            var body = Decode();
            body = body[Ascii.Trim(body)];
            if (body is [(byte)'{' or (byte)'[', ..])
            {
                var json = new JsonCursor(body, MostDepth);
                Find(ref json, ref message);
            }
            else if (body is [not (byte)'<' and >= (byte)' ', ..])
            {
                message = Encoding.UTF8.GetString(body);
            }
        }
        catch (Exception exception) when (exception is JsonException || ContentCoding.IsDamage(exception))
        {
            // A long body ends in the middle, and its message has usually come by then.
        }

        return message;
    }

    public void Dispose() => _start.Dispose();

    private static void Find(ref JsonCursor json, ref string? message)
    {
        if (!json.Escaped.IsEmpty)
        {
            message = json.Take().Decode(json.Bytes, ExchangeAnswer.MaxErrorMessageLength);
            return;
        }

        var isList = !json.IsObject;
        for (var inside = json.Depth < MostDepth ? json.Inside() : JsonScope.Empty; json.Next(ref inside);)
        {
            // Beside a message, an error is only the status in words, so the message wins.
            var mayHoldIt = isList || json.Is("error"u8) || json.Is("Message"u8) || json.Is("detail"u8) || json.Is("msg"u8);
            if ((!isList && json.Is("message"u8)) || (message is null && mayHoldIt))
            {
                Find(ref json, ref message);
            }
        }
    }

    private ReadOnlySpan<byte> Decode()
    {
        if (!ContentCoding.TryParse(contentEncoding, out var coding))
        {
            return default;
        }

        if (coding is null)
        {
            return _start.Span;
        }

        var decoded = new byte[MostBytes];
        using var decoder = coding.Decode(_start);
        return decoded.AsSpan(0, decoder.ReadAtLeast(decoded, MostBytes, throwOnEndOfStream: false));
    }
}
