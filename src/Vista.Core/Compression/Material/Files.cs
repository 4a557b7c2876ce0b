using System.Text.RegularExpressions;
using Vista.Exchanges;

namespace Vista.Compression;

/// <summary>Recognises a file that an agent has read. It may edit that file by quoting it, so in doubt a text is one.</summary>
internal static partial class Files
{
    private const int Reach = 300;

    private static readonly WordList FileWords = new("file-tool-words");
    private static readonly WordList ReadingWords = new("reading-tool-words");
    private static readonly WordList SearchWords = new("search-tool-words");
    private static readonly WordList FileKeys = new("file-keys");
    private static readonly WordList CodeKeys = new("code-keys");

    /// <summary>Gets the pattern of a whole value that is a path or a file's name, or the address of a file that is no web page.</summary>
    [GeneratedRegex(@"^(file:|[.~]{0,2}/\S|[A-Za-z]:\\|https?://raw\.)|^\S*\w\.("
        + "json[lc5]?|ya?ml|toml|ini|cfg|conf|xml|csv|tsv|mdx?|rst|txt|tex|log|lock|env"
        + "|ipynb|py|[cm]?[jt]sx?|cs|go|rs|java|kt|rb|php|c|h|cpp|sh|sql|css)$")]
    private static partial Regex Path { get; }

    /// <summary>Tells whether a tool's result is a file, or the output of a command that may have printed one.</summary>
    /// <param name="call">The call, or null when the request does not name it.</param>
    /// <param name="document">The result's message.</param>
    /// <param name="result">Where the result is.</param>
    public static bool IsResult(ToolCall? call, Document document, TextSpan result)
    {
        var language = document.Language;
        var text = document.Text.Slice(result);
        var opensAsFile = text.StartsWith("#!") || text.StartsWith("<?xml") || text is ['\uFEFF', ..];
        if (call is null)
        {
            // A serializer ends at the last bracket, and an editor ends the last line.
            return opensAsFile || text is [.., '\n'] || text.StartsWith("---") || text.StartsWith("# ");
        }

        var (hasAddress, searches) =
            (call.Arguments.Contains("://", StringComparison.Ordinal), Names.Has(language, call.Name, SearchWords));
        return opensAsFile || Names.Has(language, call.Name, FileWords) || NamesAFile(language, call.Arguments, searches && !hasAddress)
            || (Names.Has(language, call.Name, ReadingWords) && !searches && !hasAddress);
    }

    /// <summary>Tells the same of a result that an agent pasted into the user's text, from the words that led to it.</summary>
    public static bool IsPastedResult(Document document, TextSpan result, string turnBefore)
    {
        var label = document.Text.AsSpan(Math.Max(0, result.Start - Reach)..result.Start);
        var (language, lead) = (document.Language, string.Concat(turnBefore.AsSpan(Math.Max(0, turnBefore.Length - Reach)), " ", label));
        return Names.Has(language, lead, FileWords) || !Names.Has(language, lead, SearchWords);
    }

    /// <summary>Tells whether a text lies in a tag such as <c>&lt;file_content path="a.md"&gt;</c>, as editors attach one.</summary>
    public static bool IsAttached(Document document, TextSpan span)
    {
        var text = document.Text;
        var from = Math.Max(0, span.Start - Reach);
        var before = text.AsSpan(from..span.Start).TrimEnd() is [.., '>'] lead ? lead.LastIndexOf('<') : -1;
        return IsFileTag(span.Start) || (before >= 0 && IsFileTag(from + before));

        bool IsFileTag(int at) => text.At(at) == '<' && Tag.At(text, at) is { IsClosing: false } tag
            && (Names.Has(document.Language, text.Slice(tag.Name), FileKeys) || NamesCode(document.Language, text.Slice(tag.Name)));
    }

    /// <summary>Tells whether JSON is one file with its path, and not a list of hits that each say which file they are from.</summary>
    public static bool IsInJson(Document document, TextSpan block)
    {
        for (var json = new JsonScanner(document.Text, block.Start); json.Next();)
        {
            if (json.Token == JsonToken.Open && document.Text[json.Span.Start] == '[')
            {
                return false;
            }

            if (json.Token == JsonToken.Key && Names.Has(document.Language, document.Text.Slice(json.Span), FileKeys))
            {
                return true;
            }
        }

        return false;
    }

    public static bool NamesCode(Language language, ReadOnlySpan<char> key) => Names.Has(language, key, CodeKeys);

    /// <summary>The whole key counts, since a <c>country_code</c> is none.</summary>
    private static bool IsCommand(Language language, ReadOnlySpan<char> key) => !key.IsEmpty && CodeKeys.Has(language.Lexemes.Of(key));

    /// <summary>A search for "node.js" names no file, unless it comes under a key for one.</summary>
    private static bool NamesAFile(Language language, string arguments, bool isSearch)
    {
        for (var json = new JsonScanner(arguments, 0); json.Next();)
        {
            var text = arguments.Slice(json.Span);
            if (json.Token == JsonToken.Key ? Names.Has(language, text, FileKeys) || IsCommand(language, text)
                : json.Token == JsonToken.Text && !isSearch && Path.IsMatch(text))
            {
                return true;
            }
        }

        return !isSearch && Path.IsMatch(arguments);
    }
}
