using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Vista.Gateway.Json;
using Vista.Training.Files;

namespace Vista.Gateway.Commands.Input;

/// <summary>One line of a JSON Lines file, parsed on first use. Every error names the file and the line.</summary>
internal sealed class JsonLine(byte[] bytes, string file, long number)
{
    private JsonElement? _root;

    /// <summary>Gets, once the line has been used, why its encoding is in doubt, or null.</summary>
    public string? Doubt { get; private set; }

    private string Advice => bytes.AsSpan().Trim(" \t"u8) switch
    {
        [(byte)'[', ..] => " To turn an array into such lines, use jq -c '.[]'.",
        [(byte)'{'] => " To put an indented object on one line, use jq -c.",
        _ => "",
    };

    /// <summary>Gives a property that must be there and be a string.</summary>
    /// <exception cref="VistaException">It is not, or the line is no JSON object.</exception>
    public string GetString(string name) => Find(name) switch
    {
        null => throw Error($"\"{name}\" is missing."),
        { ValueKind: JsonValueKind.String } text => text.GetText(),
        _ => throw Error($"\"{name}\" must be a string."),
    };

    /// <summary>Gives a property that may be missing or null, and is otherwise a string.</summary>
    /// <exception cref="VistaException">It is not, or the line is no JSON object.</exception>
    public string? FindString(string name) => Find(name) is null or { ValueKind: JsonValueKind.Null } ? null : GetString(name);

    /// <exception cref="VistaException">The line is no JSON object.</exception>
    public JsonElement? Find(string name)
    {
        try
        {
            _root ??= JsonElement.Parse(Utf8.IsValid(bytes) ? bytes : Transcode());
            return _root.Value.TryGetProperty(name, out var value) ? value : null;
        }
        catch (JsonException exception)
        {
            throw TextDecoder.IsBinary(Encoding.UTF8.GetString(bytes))
                ? Error("this is binary, not text.")
                : Error($"invalid JSON at column {exception.BytePositionInLine + 1}. Each line must be one whole JSON object.{Advice}");
        }
        catch (InvalidOperationException)
        {
            throw Error($"each line must be a JSON object.{Advice}");
        }
    }

    /// <summary>Copies the line's <c>id</c>, if it has one, exactly as it was written.</summary>
    public void WriteId(Utf8JsonWriter json)
    {
        if (Find("id") is { } id)
        {
            json.WritePropertyName("id");
            json.WriteRawValue(JsonMarshal.GetRawUtf8Value(id), skipInputValidation: true);
        }
    }

    public VistaException Error(string problem) => new($"{file}, line {number}: {problem}");

    private byte[] Transcode()
    {
        var text = TextDecoder.DecodeNarrow(bytes, out var doubt);
        Doubt = doubt is null ? null : $"{file}, line {number}: {doubt}";
        return Encoding.UTF8.GetBytes(text);
    }
}
