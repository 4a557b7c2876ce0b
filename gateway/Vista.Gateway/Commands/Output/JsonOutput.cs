using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Vista.Gateway.Commands.Output;

/// <summary>Writes results as JSON: readable in any script, and with nothing in it that a terminal would obey.</summary>
internal static class JsonOutput
{
    /// <summary>Writes one object: indented on a screen, and on one line otherwise.</summary>
    public static void WriteJson(this Terminal terminal, Action<Utf8JsonWriter> writeProperties) =>
        terminal.WriteRendered(Render(writeProperties, terminal.IsOutputInteractive));

    /// <summary>Renders one object and the line feed after it, as UTF-8.</summary>
    public static ReadOnlyMemory<byte> Render(Action<Utf8JsonWriter> writeProperties, bool indented = false)
    {
        var buffer = new ArrayBufferWriter<byte>();
        var options = new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, Indented = indented, NewLine = "\n" };
        using (var json = new Utf8JsonWriter(buffer, options))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        buffer.Write("\n"u8);
        return buffer.WrittenSpan.ContainsAnyInRange((byte)0x7F, byte.MaxValue) ? EscapeUnsafe(buffer.WrittenSpan) : buffer.WrittenMemory;
    }

    public static void WriteRendered(this Terminal terminal, ReadOnlyMemory<byte> json)
    {
        terminal.Out.Flush();
        terminal.Out.BaseStream.Write(json.Span);
    }

    // The relaxed encoder lets direction marks through, and an id is copied as it came. Beyond ASCII, all is inside a string.
    private static byte[] EscapeUnsafe(ReadOnlySpan<byte> json)
    {
        var safe = new StringBuilder(json.Length);
        foreach (var character in Encoding.UTF8.GetString(json))
        {
            _ = character >= '\u007F' && SafeText.IsUnsafe(character)
                ? safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:X4}")
                : safe.Append(character);
        }

        return Encoding.UTF8.GetBytes(safe.ToString());
    }
}
