using Vista.Exchanges;

namespace Vista.Compression;

/// <summary>Finds the white space between the tokens of JSON. Every string and number stays as it is written.</summary>
internal static class JsonWhitespace
{
    /// <summary>Gives the deletions, or null unless the stretch is complete objects or arrays, each on lines of its own.</summary>
    public static List<TextReplacement>? Find(string text, TextSpan stretch)
    {
        List<TextReplacement> deletions = [];
        stretch = text.Trim(stretch);
        for (var rest = stretch; rest.Length > 0 && text[rest.Start] is '{' or '[';)
        {
            var (json, end) = (new JsonScanner(text, rest.Start), rest.Start);
            while (json.Next() && json.End <= stretch.End)
            {
                var isString = json.Token is JsonToken.Key or JsonToken.Text;
                if (isString && (text[json.Span.Start - 1] != '"' || json.End == json.Span.End))
                {
                    return null;
                }

                AddSpaces(text, end, json.Span.Start - (isString ? 1 : 0), deletions);
                end = json.End;
            }

            rest = text.Trim(TextSpan.Between(end, stretch.End));
            if (json.Depth > 0 || json.End > stretch.End || (rest.Length > 0 && !text.AsSpan(end..rest.Start).Contains('\n')))
            {
                return null;
            }

            if (rest.Length == 0)
            {
                return deletions;
            }
        }

        return null;
    }

    /// <summary>Between two tokens lies white space, with at most one comma or colon in it.</summary>
    private static void AddSpaces(string text, int start, int end, List<TextReplacement> deletions)
    {
        var separator = text.AsSpan(start..end).IndexOfAny(',', ':') is >= 0 and var offset ? start + offset : end;
        if (separator > start)
        {
            deletions.Add(new(TextSpan.Between(start, separator), ""));
        }

        if (end > separator + 1)
        {
            deletions.Add(new(TextSpan.Between(separator + 1, end), ""));
        }
    }
}
