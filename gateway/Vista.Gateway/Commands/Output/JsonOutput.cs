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
    public static void WriteJson(this Terminal terminal, Action<Utf8JsonWriter> writeProperties)
    {
        terminal.Out.Flush();
        Write(terminal.Out.BaseStream, writeProperties, terminal.IsOutputInteractive);
    }

    /// <summary>Writes one object and the line feed after it, a piece at a time.</summary>
    public static void Write(Stream output, Action<Utf8JsonWriter> writeProperties, bool indented)
    {
        var options = new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, Indented = indented, NewLine = "\n" };
        using var json = new Utf8JsonWriter(new EscapingWriter(output), options);
        json.WriteStartObject();
        writeProperties(json);
        json.WriteEndObject();
        json.Flush();
        output.Write("\n"u8);
    }

    // The relaxed encoder lets direction marks through, and an id is copied as it came.
    // A piece is always whole tokens, and in those all that is beyond ASCII is inside a string.
    private sealed class EscapingWriter(Stream output) : IBufferWriter<byte>
    {
        private byte[] _piece = new byte[8192];

        public Memory<byte> GetMemory(int sizeHint = 0) => sizeHint > _piece.Length ? _piece = new byte[sizeHint] : _piece;

        public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

        public void Advance(int count)
        {
            var json = _piece.AsSpan(0, count);
            output.Write(json.ContainsAnyInRange((byte)0x7F, byte.MaxValue) ? Escape(json) : json);
        }

        private static byte[] Escape(ReadOnlySpan<byte> json)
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
}
