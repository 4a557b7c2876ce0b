using System.Buffers;

namespace Vista.Stripping;

/// <summary>Names the rule that keeps a line from being stripped. Lines come without trailing white space.</summary>
/// <remarks>
/// These rules fire on the least sign, since keeping a line costs only a few words, and revision 1 fixes them. <see cref="LineShapes"/>
/// says what a line most likely is.
/// </remarks>
internal static class PastedLine
{
    private static readonly SearchValues<char> KeyCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-.");

    private static readonly SearchValues<char> TimestampCharacters = SearchValues.Create("0123456789-/:.T");
    private static readonly SearchValues<char> Separators = SearchValues.Create(",;");

    private static readonly SearchValues<string> LogWords = SearchValues.Create(
        [
            "ERROR", "WARN", "INFO", "DEBUG", "FATAL", "TRACE", "FAIL", "ERR!", "[error", "[warn", "[info", "[debug", "[notice",
            "Traceback", "Error:", "Exception:", "Warning:", "Caused by:", "Exception in",
        ],
        StringComparison.Ordinal);

    /// <summary>Names the kind of block that the line is part of, or gives null.</summary>
    public static string? OfBlock(ReadOnlySpan<char> line)
    {
        var body = line.TrimStart();
        var indent = line[..^body.Length];
        if (StartsWithTimestamp(body) || (HasLogWord(body) && !IsSentence(body)))
        {
            return "log";
        }

        if (indent.Length >= 4 || indent.Contains('\t') || line is [' ', '*', ..]
            || body is ['$' or '%', ' ', ..] or ['/', '/', ..] or ['#', '!', ..] or ['@' or '\\', ..]
            || body is [.., '{' or '}' or '\\'] or [.., ')' or ']' or '"' or '\'', ';'] || body.StartsWith("-- ", StringComparison.Ordinal))
        {
            return "code";
        }

        if (body.ContainsAny('|', '\t') || HasBareSeparators(body))
        {
            return "table";
        }

        var entry = body is ['-', ' ', .. var item] ? item : body;
        return HasKey(entry) && !char.IsUpper(entry[0]) ? "data"
            : !IsSentence(body) && (body.Contains('=') || (body[^1] == ';' && char.IsLetter(body[0]))) ? "code"
            : null;
    }

    /// <summary>Names the rule that protects just this line, or gives null. A heading cannot be told from a comment.</summary>
    public static string? OfSingleLine(ReadOnlySpan<char> line) => line.TrimStart() switch
    {
        ['>', ..] => "quotation",
        ['#', ..] => "heading",
        _ when line is [' ', ' ', ..] => "code",
        var body when body.Contains("   ", StringComparison.Ordinal) && body[^1] is not ('.' or '?') => "table",
        _ => null,
    };

    /// <summary>Tells whether the line starts like "name: ".</summary>
    public static bool HasKey(ReadOnlySpan<char> line) =>
        line.IndexOfAnyExcept(KeyCharacters) is > 1 and var end && char.IsLetter(line[0]) && line[end..] is [':'] or [':', ' ', ..];

    /// <summary>Tells whether the line starts with a plain capitalized word, after any bullet or number.</summary>
    public static bool IsSentence(ReadOnlySpan<char> line)
    {
        var body = line.TrimStart("-*•0123456789.) ");
        var end = body.IndexOfAny(' ', ',');
        return end > 0 && char.IsUpper(body[0]) && !body[1..end].ContainsAnyExceptInRange('a', 'z') && !body[end..].StartsWith(" =");
    }

    private static bool HasLogWord(ReadOnlySpan<char> line) => line[..Math.Min(line.Length, 80)].ContainsAny(LogWords);

    private static bool StartsWithTimestamp(ReadOnlySpan<char> line)
    {
        line = line.TrimStart('[');
        var colon = line[..Math.Min(line.Length, 12)].IndexOf(':');
        var hasEarlyTime = colon > 0 && line[colon..] is [_, >= '0' and <= '5', _, ':', >= '0' and <= '5', ..];
        return hasEarlyTime || (line.IndexOfAnyExcept(TimestampCharacters) >= 8 && char.IsDigit(line[0]));
    }

    // Fields of CSV follow their comma without a space.
    private static bool HasBareSeparators(ReadOnlySpan<char> line)
    {
        int bare = 0, spaced = 0;
        for (var rest = line; rest.IndexOfAny(Separators) is >= 0 and var i && i + 1 < rest.Length; rest = rest[(i + 1)..])
        {
            var inNumber = i > 0 && char.IsDigit(rest[i - 1]) && char.IsDigit(rest[i + 1]);
            spaced += rest[i + 1] == ' ' ? 1 : 0;
            bare += !inNumber && char.IsLetterOrDigit(rest[i + 1]) ? 1 : 0;
        }

        return bare > spaced && (bare > 1 || line[^1] is not ('.' or '?'));
    }
}
