using Vista.Prompts;

namespace Vista.Stripping;

/// <summary>Opens the elements in which a prompt puts its own instructions and questions, so that they are read as prose.</summary>
internal static class ProseTags
{
    private static readonly WordList Wrappers = new("prompt-tags");
    private static readonly WordList Templates = new("template-labels");

    /// <summary>Gives the text with line breaks in place of their tags, and of the indentation that those bring.</summary>
    public static string MarkAndBlank(string text, Language language, SpanMarker marker)
    {
        char[]? blanked = null;
        for (var at = text.Find('<', 0); at < text.Length; at = text.Find('<', at + 1))
        {
            if (Tag.At(text, at) is { } tag && HoldsProse(language, text.Slice(tag.Name)))
            {
                marker.Cover(at, tag.Span.End, "markup");
                blanked ??= text.ToCharArray();
                blanked.AsSpan(at, tag.Span.Length).Fill('\n');
                if (!tag.IsClosing)
                {
                    Outdent(blanked.AsSpan(tag.Span.End..text.Find('<', tag.Span.End)));
                }
            }
        }

        return blanked is null ? text : new string(blanked);
    }

    private static bool HoldsProse(Language language, ReadOnlySpan<char> name) =>
        language.Lexemes.Of(Label.LastWord(name)) is var word && !Templates.Has(word)
        && (Wrappers.Has(word) || Label.KindOf(language, name, isStrict: false) is LabelKind.Instruction or LabelKind.Ask);

    /// <summary>Sentences that are indented as the first line is are no code.</summary>
    private static void Outdent(Span<char> content)
    {
        int? first = null;
        while (!content.IsEmpty)
        {
            var line = content[..(content.IndexOf('\n') is >= 0 and var end ? end + 1 : content.Length)];
            content = content[line.Length..];
            var indent = line.IndexOfAnyExcept(" \t\r\n");
            if (indent >= 0 && indent == (first ??= indent) && PastedLine.IsSentence(line[indent..]))
            {
                line[..indent].Fill('\n');
            }
        }
    }
}
