namespace Vista.Prompts;

/// <summary>Picks a passage's title from its fields.</summary>
internal static class Titles
{
    public static string Best(Document document, IEnumerable<(TextSpan Name, TextSpan Value)> fields)
    {
        var names = document.Language.WordsOf("title-fields");
        var (title, best) = (default(TextSpan), names.Length);
        foreach (var (name, value) in fields)
        {
            var rank = Array.IndexOf(names, document.Text.Slice(name).Trim("-*[( :").ToString().ToLowerInvariant());
            (title, best) = rank >= 0 && rank < best && value.Length is > 0 and <= PassageLabel.LongestTitle ? (value, rank) : (title, best);
        }

        return document.Text.Slice(title).ToString();
    }
}
