namespace Vista.Reading;

/// <summary>A tag of HTML or XML.</summary>
/// <param name="Span">Where it is, with its angle brackets.</param>
/// <param name="Name">Where its name is.</param>
/// <param name="IsClosing">Whether it closes an element.</param>
internal readonly record struct Tag(TextSpan Span, TextSpan Name, bool IsClosing)
{
    private const int Longest = 2000;

    /// <summary>Reads the tag that an angle bracket opens, unless that is a comparison, an address or a placeholder.</summary>
    public static Tag? At(string text, int start)
    {
        var name = text.At(start + 1) == '/' ? start + 2 : start + 1;
        if (!char.IsAsciiLetter(text.At(name))
            || text.AsSpan(name, Math.Min(Longest, text.Length - name)).IndexOfAny('<', '>') is not (>= 0 and var length)
            || text[name + length] != '>')
        {
            return null;
        }

        var end = name;
        while (char.IsAsciiLetterOrDigit(text[end]) || text[end] is '_' or '-' or '.' || (text[end] == ':' && char.IsLetter(text[end + 1])))
        {
            end++;
        }

        // Prompts number their tags, as in <doc 3>, and subtitles name a voice, as in <v Ann>.
        var rest = text.AsSpan(end..(name + length));
        var isTag = rest.TrimEnd('/').Trim() is [] or [>= '0' and <= '9', ..]
            || (char.IsWhiteSpace(rest[0]) && (rest.Contains('=') || text.AsSpan(name..end) is "v"));
        return isTag ? new Tag(TextSpan.Between(start, name + length + 1), TextSpan.Between(name, end), name > start + 1) : null;
    }

    public bool Is(string text, ReadOnlySpan<char> name) => text.Slice(Name).Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Gives the name and the value of each attribute.</summary>
    public IEnumerable<(TextSpan Name, TextSpan Value)> Attributes(string text)
    {
        for (var at = Name.End; text.AsSpan(at..Span.End).IndexOf('=') is >= 0 and var offset;)
        {
            var equals = at + offset;
            var isQuoted = text[equals + 1] is '"' or '\'';
            var start = equals + (isQuoted ? 2 : 1);
            var rest = text.AsSpan(start..Math.Max(start, Span.End - 1));
            var value = new TextSpan(start, rest.IndexOf(isQuoted ? text[equals + 1] : ' ') is >= 0 and var length ? length : rest.Length);
            yield return (text.Trim(TextSpan.Between(at, equals)), value);
            at = Math.Min(value.End + 1, Span.End);
        }
    }
}
