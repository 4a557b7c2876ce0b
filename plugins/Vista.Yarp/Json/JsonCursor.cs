using System.Text;
using System.Text.Json;

namespace Vista.Yarp.Json;

/// <summary>Walks JSON forward only. What a reader does not enter is skipped, and a value of an unexpected kind reads as absent.</summary>
/// <example><c>for (var fields = json.Fields(); json.Next(ref fields);) { if (json.Is("model"u8)) { model = json.Label; } }</c></example>
internal ref struct JsonCursor
{
    private const int LongestLabel = 256;

    private readonly int _start;
    private Utf8JsonReader _reader;
    private ReadOnlySpan<byte> _name;

    /// <exception cref="JsonException">Here or later, the JSON is malformed or too deep.</exception>
    public JsonCursor(ReadOnlySpan<byte> json, int maxDepth)
    {
        _start = json.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        _reader = new Utf8JsonReader(json[_start..], new JsonReaderOptions { MaxDepth = maxDepth });
        _reader.Read();
    }

    public readonly int Depth => _reader.CurrentDepth;

    public readonly bool IsObject => _reader.TokenType == JsonTokenType.StartObject;

    public readonly bool IsString => _reader.TokenType == JsonTokenType.String;

    public readonly bool? Boolean => _reader.TokenType switch { JsonTokenType.True => true, JsonTokenType.False => false, _ => null };

    /// <summary>Gets a whole number from 0 up, small enough that adding a few cannot overflow.</summary>
    public long? Count => _reader.TokenType == JsonTokenType.Number && _reader.TryGetInt32(out var value) && value >= 0 ? value : null;

    /// <summary>Gets a string as it is written, between its quotes.</summary>
    public readonly ReadOnlySpan<byte> Escaped => IsString ? _reader.ValueSpan : default;

    /// <summary>Gets the offset of <see cref="Escaped"/> in the JSON.</summary>
    public readonly int Offset => _start + (int)_reader.TokenStartIndex + 1;

    /// <summary>Gets a short string, such as a role or a type, to compare.</summary>
    public readonly ReadOnlySpan<byte> Keyword => IsString ? Unescaped() : default;

    /// <summary>Gets a short string, such as an id, to report. Null stands for an empty or an overlong one.</summary>
    public readonly string? Label => Escaped.Length is > 0 and <= LongestLabel ? JsonString.Decode(Escaped) : null;

    /// <summary>Tells whether the current value belongs to a field of this name.</summary>
    public readonly bool Is(scoped ReadOnlySpan<byte> name) => _name.SequenceEqual(name);

    public readonly JsonScope Fields() => IsObject ? new(Depth) : JsonScope.Empty;

    /// <summary>Enters an array. Providers take a lone value for a list of one, and so does this.</summary>
    public readonly JsonScope Items() => _reader.TokenType switch
    {
        JsonTokenType.StartArray => new(Depth),
        JsonTokenType.Null => JsonScope.Empty,
        _ => JsonScope.Lone,
    };

    /// <summary>Moves to the next value in a scope. A loop must run to its end.</summary>
    public bool Next(scoped ref JsonScope scope)
    {
        if (scope.Depth < 0)
        {
            var isLone = scope == JsonScope.Lone;
            scope = JsonScope.Empty;
            return isLone;
        }

        if (_reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray && Depth > scope.Depth)
        {
            _reader.Skip();
        }

        _reader.Read();
        if (_reader.TokenType == JsonTokenType.PropertyName)
        {
            _name = Unescaped();
            _reader.Read();
        }

        return Depth > scope.Depth;
    }

    /// <summary>Moves to the next field of this name, past any others.</summary>
    public bool Next(scoped ref JsonScope scope, scoped ReadOnlySpan<byte> name)
    {
        while (Next(ref scope))
        {
            if (_name.SequenceEqual(name))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves to the next string value at any depth below the object that a scope stands for.</summary>
    public bool NextString(JsonScope scope)
    {
        while (scope.Depth >= 0 && _reader.Read() && Depth > scope.Depth)
        {
            if (IsString)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Reads to the end, so that anything malformed after the last field of interest is found.</summary>
    public void End()
    {
        while (_reader.Read())
        {
        }
    }

    private readonly ReadOnlySpan<byte> Unescaped() => _reader is { ValueIsEscaped: true, ValueSpan.Length: <= LongestLabel }
        ? Encoding.UTF8.GetBytes(JsonString.Decode(_reader.ValueSpan))
        : _reader.ValueSpan;
}
