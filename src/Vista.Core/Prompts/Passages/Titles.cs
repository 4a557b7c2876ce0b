namespace Vista.Prompts;

/// <summary>Finds a passage's title.</summary>
internal static class Titles
{
    /// <summary>The marks around a field's name.</summary>
    public const string AroundName = "-*[( :\t├└─";

    private const int MostWords = 14;
    private const int LongestKey = 8;

    public static bool MayBe(string text, TextSpan line) => text.Slice(line).Count(' ') < MostWords && !EndsSentence(text, line);

    public static bool EndsSentence(string text, TextSpan line) =>
        text.Slice(line).TrimEnd("\"”") is [.., not '.', '.'] or [.., '!' or ','];

    /// <summary>Splits off a title that is in brackets, or before a colon or a bar, at the start of a passage's own line.</summary>
    public static (TextSpan Title, TextSpan Body) Split(string text, TextSpan body)
    {
        var opening = text.AsSpan(body.Start, Math.Min(body.Length, PassageLabel.LongestTitle));
        var isInBrackets = opening is ['(' or '[', ..];
        var end = isInBrackets ? ClosingBracket(opening) + 1
            : opening.IndexOf(": ") is > 0 and var colon ? colon + 1
            : opening.IndexOf(" | ") is >= 0 and var bar ? bar + 2
            : 0;
        var isShort = opening[..end].Count(' ') < MostWords / 2 && !opening[..end].Contains('\n');
        if (end <= 2 || end >= body.Length || !(isInBrackets || isShort))
        {
            return (default, body);
        }

        var rest = body.Start + end + (text[body.Start + end] == ':' ? 1 : 0);
        return (body with { Length = end }, text.Trim(TextSpan.Between(rest, body.End)));
    }

    /// <summary>Takes the marks, the brackets and a key such as "Title:" off a title.</summary>
    public static string Clean(ReadOnlySpan<char> title)
    {
        title = title.Trim("*\"|:-– ");
        title = title is ['(', .., ')'] or ['[', .., ']'] ? title[1..^1] : title;
        return (title.IndexOf(": ") is > 0 and < LongestKey and var key ? title[(key + 2)..] : title).ToString();
    }

    /// <summary>Picks the title from a passage's fields.</summary>
    public static string Best(Document document, IEnumerable<(TextSpan Name, TextSpan Value)> fields)
    {
        var names = document.Language.WordsOf("title-fields");
        var (title, best) = (default(TextSpan), names.Length);
        foreach (var (name, value) in fields)
        {
            var rank = Array.IndexOf(names, document.Text.Slice(name).Trim(AroundName).ToString().ToLowerInvariant());
            if (rank >= 0 && rank < best && value.Length is > 0 and <= PassageLabel.LongestTitle)
            {
                (title, best) = (value, rank);
            }
        }

        return document.Text.Slice(title).ToString();
    }

    private static int ClosingBracket(ReadOnlySpan<char> text)
    {
        for (var (i, depth) = (0, 0); i < text.Length; i++)
        {
            depth += text[i] is '(' or '[' ? 1 : text[i] is ')' or ']' ? -1 : 0;
            if (depth == 0)
            {
                return i;
            }
        }

        return -1;
    }
}
