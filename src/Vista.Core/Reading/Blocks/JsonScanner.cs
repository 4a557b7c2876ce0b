using System.Buffers;

namespace Vista.Reading;

/// <summary>
/// Steps through one JSON value in a text, for as long as it is well formed. Unlike a parser it takes Python's quotes and literals,
/// a value that is cut short, and any depth, and it counts in the text's own offsets.
/// </summary>
internal struct JsonScanner(string text, int start)
{
    private static readonly SearchValues<char> LiteralCharacters =
        SearchValues.Create("0123456789+-.abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");

    public JsonToken Token { get; private set; }

    /// <summary>Gets where the token is. A key or a text is without its quotes.</summary>
    public TextSpan Span { get; private set; }

    /// <summary>Gets how many arrays and objects are open after the token.</summary>
    public int Depth { get; private set; }

    /// <summary>Gets where the token ends, with its quote.</summary>
    public int End { get; private set; } = start;

    public bool Next()
    {
        if (Token != JsonToken.None && Depth == 0)
        {
            return false;
        }

        var at = SkipSpace(End);
        if (Token is not (JsonToken.None or JsonToken.Open) && text.At(at) is not ('}' or ']'))
        {
            if (text.At(at) != (Token == JsonToken.Key ? ':' : ','))
            {
                return false;
            }

            at = SkipSpace(at + 1);
        }

        return text.At(at) switch
        {
            '{' or '[' => Take(JsonToken.Open, new TextSpan(at, 1), Depth + 1),
            '}' or ']' => Depth > 0 && Take(JsonToken.Close, new TextSpan(at, 1), Depth - 1),
            '"' or '\'' => TakeString(at),
            _ => TakeLiteral(at),
        };
    }

    private bool TakeString(int quote)
    {
        var end = quote + 1;
        while (end < text.Length)
        {
            end = text.AsSpan(end).IndexOfAny(text[quote], '\\', '\n') is >= 0 and var offset ? end + offset : text.Length;
            if (text.At(end) != '\\')
            {
                break;
            }

            end = Math.Min(end + 2, text.Length);
        }

        var isClosed = text.At(end) == text[quote];
        var isKey = isClosed && Depth > 0 && text.At(SkipSpace(end + 1)) == ':';
        Take(isKey ? JsonToken.Key : JsonToken.Text, TextSpan.Between(quote + 1, end), Depth);
        End += isClosed ? 1 : 0;
        return true;
    }

    private bool TakeLiteral(int at)
    {
        var rest = text.AsSpan(at);
        var literal = rest.IndexOfAnyExcept(LiteralCharacters) is >= 0 and var length ? rest[..length] : rest;
        return literal is [>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..] or "true" or "false" or "null" or "True" or "False"
            or "None" or "NaN"
            && Take(JsonToken.Literal, new TextSpan(at, literal.Length), Depth);
    }

    private bool Take(JsonToken token, TextSpan span, int depth)
    {
        (Token, Span, Depth, End) = (token, span, depth, span.End);
        return true;
    }

    private readonly int SkipSpace(int at)
    {
        while (at < text.Length && text[at] is ' ' or '\n' or '\r' or '\t')
        {
            at++;
        }

        return at;
    }
}
