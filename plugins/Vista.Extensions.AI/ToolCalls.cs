using System.Runtime.InteropServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Vista.Exchanges;

namespace Vista.Extensions.AI;

/// <summary>Describes the tool calls that Microsoft.Extensions.AI and Semantic Kernel hold as named arguments.</summary>
internal static class ToolCalls
{
    private const int Most = ToolCall.MaxArgumentsLength;

    /// <summary>Writes the start of the arguments as JSON. The rest is measured without being copied, and so without its escapes.</summary>
    public static ToolCall Of(string name, IEnumerable<KeyValuePair<string, object?>>? arguments)
    {
        var (json, unwritten) = (new StringBuilder("{"), 0L);
        foreach (var (key, value) in arguments ?? [])
        {
            json.Append(json.Length > 1 ? "," : "").Append(Quote(key)).Append(':');
            var room = Math.Max(Most + 1 - json.Length, 0);
            if (value is JsonElement { ValueKind: not JsonValueKind.Undefined } element)
            {
                var bytes = JsonMarshal.GetRawUtf8Value(element);
                var start = Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, sizeof(int) * room)]);
                json.Append(start);
                unwritten += Encoding.UTF8.GetCharCount(bytes) - start.Length;
            }
            else if (value is string text)
            {
                json.Append(Quote(text.AsSpan(0, Math.Min(text.Length, room))));
                unwritten += Math.Max(text.Length - room, 0);
            }
            else
            {
                json.Append(MessageText.ToJson(value, MessageText.CompactJson)?.GetRawText() ?? "null");
            }
        }

        json.Append('}');
        return new(name, json.ToString(0, Math.Min(json.Length, Most + 1)), (int)Math.Min(json.Length + unwritten, int.MaxValue));
    }

    // The detour through UTF-8 replaces half a surrogate pair, which the encoder would refuse.
    private static string Quote(ReadOnlySpan<char> text) =>
        $"\"{JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text.ToArray()), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
