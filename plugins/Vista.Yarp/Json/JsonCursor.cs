using System.Text;
using System.Text.Json;

namespace Vista.Yarp.Json;

/// <summary>Walks JSON forward only. What a reader does not enter is skipped, and a value of an unexpected kind reads as absent.</summary>
/// <example><c>for (var fields = json.Fields(); json.Next(ref fields);) { if (json.Is("model"u8)) { model = json.Label; } }</c></example>
internal ref struct JsonCursor
{
    public const int LongestLabel = 256;

    private readonly int _start;
    private Utf8JsonReader _reader;
    private ReadOnlySpan<byte> _name;

    /// <exception cref="JsonException">Here or later, the JSON is malformed or too deep.</exception>
    public JsonCursor(ReadOnlySpan<byte> json, int maxDepth)
    {
        Bytes = json;
        _start = json.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        _reader = new Utf8JsonReader(json[_start..], new JsonReaderOptions { MaxDepth = maxDepth });
        _reader.Read();
    }

    /// <summary>Gets the whole JSON, which offsets and slices refer to.</summary>
    public ReadOnlySpan<byte> Bytes { get; }

    public readonly int TokenStart => _start + (int)_reader.TokenStartIndex;

    /// <summary>Gets the name of the current field, or null for an overlong one.</summary>
    public readonly string? FieldName => _name.Length <= LongestLabel ? Encoding.UTF8.GetString(_name) : null;

    public readonly int Depth => _reader.CurrentDepth;

    public readonly int MaxDepth => _reader.CurrentState.Options.MaxDepth;

    public readonly bool IsNumber => _reader.TokenType == JsonTokenType.Number;

    public readonly bool IsObject => _reader.TokenType == JsonTokenType.StartObject;

    public readonly bool IsString => _reader.TokenType == JsonTokenType.String;

    public readonly bool? Boolean => _reader.TokenType switch { JsonTokenType.True => true, JsonTokenType.False => false, _ => null };

    /// <summary>Gets a whole number from 0 up, small enough that adding a few cannot overflow.</summary>
    /// <remarks>Some servers write their counts with a fraction of zero.</remarks>
    public long? Count => !IsNumber ? null
        : _reader.TryGetInt32(out var whole) ? (whole >= 0 ? whole : null)
        : _reader.TryGetDouble(out var value) && value is >= 0 and <= int.MaxValue && double.IsInteger(value) ? (long)value : null;

    /// <summary>Gets whether the value is a string, an object or an array with something in it.</summary>
    public readonly bool IsFilled
    {
        get
        {
            if (_reader.TokenType is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
            {
                return !Escaped.IsEmpty;
            }

            var ahead = _reader;
            return ahead.Read() && ahead.CurrentDepth > Depth;
        }
    }

    /// <summary>Gets a string as it is written, between its quotes.</summary>
    public readonly ReadOnlySpan<byte> Escaped => IsString ? _reader.ValueSpan : default;

    /// <summary>Gets a string of any length without its escapes.</summary>
    public readonly ReadOnlySpan<byte> Unescaped => _reader.ValueIsEscaped ? Encoding.UTF8.GetBytes(JsonString.Decode(Escaped)) : Escaped;

    /// <summary>Gets where <see cref="Escaped"/>, or a number, lies in the JSON. It is empty for any other value.</summary>
    public readonly Range Range
    {
        get
        {
            var start = TokenStart + (IsString ? 1 : 0);
            return IsString || IsNumber ? start..(start + _reader.ValueSpan.Length) : default;
        }
    }

    /// <summary>Gets a short string, such as a role or a type, to compare.</summary>
    public readonly ReadOnlySpan<byte> Keyword => IsString ? ShortValue() : default;

    /// <summary>Gets a short string, such as an id, to report. Null stands for an empty or an overlong one.</summary>
    public readonly string? Label => Escaped.Length is > 0 and <= LongestLabel ? JsonString.Decode(Escaped) : null;

    /// <summary>Tells whether the current value belongs to a field of this name.</summary>
    public readonly bool Is(scoped ReadOnlySpan<byte> name) => _name.SequenceEqual(name);

    /// <summary>Gives the <see cref="Count"/> of a field of this name, and null for any other field.</summary>
    public long? CountOf(scoped ReadOnlySpan<byte> name) => Is(name) ? Count : null;

    /// <summary>Gives the <see cref="Keyword"/> in a field of the current object, without moving. What it passes is read twice.</summary>
    public readonly ReadOnlySpan<byte> Peek(scoped ReadOnlySpan<byte> name)
    {
        var ahead = this;
        var fields = ahead.Fields();
        return ahead.Next(ref fields, name) ? ahead.Keyword : default;
    }

    /// <summary>Gives where the current value lies, and moves to its end. A null is absent.</summary>
    public JsonSlice Take()
    {
        var start = TokenStart;
        _reader.Skip();
        return IsString ? new(start + 1, Escaped.Length, IsString: true) : _reader.TokenType == JsonTokenType.Null ? default : From(start);
    }

    /// <summary>Gives the stretch from an earlier <see cref="TokenStart"/> to the end of what has been read.</summary>
    public readonly JsonSlice From(int start) => new(start, _start + (int)_reader.BytesConsumed - start, IsString: false);

    /// <summary>Tells whether the current object's field of this name is true, without moving.</summary>
    public readonly bool PeekIsTrue(scoped ReadOnlySpan<byte> name)
    {
        var ahead = this;
        var fields = ahead.Fields();
        return ahead.Next(ref fields, name) && ahead.Boolean == true;
    }

    public readonly JsonScope Fields() => IsObject ? new(Depth) : JsonScope.Empty;

    /// <summary>Enters an object or an array.</summary>
    public readonly JsonScope Inside() => _reader.TokenType == JsonTokenType.StartArray ? new(Depth) : Fields();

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
            _name = ShortValue();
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

    /// <summary>Moves to the next string or number at any depth inside a scope.</summary>
    public bool NextStringOrNumber(JsonScope scope)
    {
        while (scope.Depth >= 0 && _reader.Read() && Depth > scope.Depth)
        {
            if (IsString || IsNumber)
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

    private readonly ReadOnlySpan<byte> ShortValue() => _reader is { ValueIsEscaped: true, ValueSpan.Length: <= LongestLabel }
        ? Encoding.UTF8.GetBytes(JsonString.Decode(_reader.ValueSpan))
        : _reader.ValueSpan;
}
