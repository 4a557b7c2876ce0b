using System.Collections.Frozen;

namespace Vista.Reading;

/// <summary>Takes out HTML's tags. Any other tag names what it holds, so its name and its attributes stay as keys.</summary>
internal static class TagMarks
{
    private const int LongestToken = 40;

    private static readonly FrozenDictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Html = new (string With, string Names)[]
    {
        ("", "a b i u s c em strong span code font small big mark abbr cite q sub sup del ins kbd var time label"),
        (PlainWriter.Stop,
            "p div br hr li ul ol dl dt dd tr table thead tbody tfoot caption blockquote pre figure figcaption img html head "
            + "body meta link main nav header footer aside section article form input button h1 h2 h3 h4 h5 h6"),
        ("; ", "td th"),
    }
        .SelectMany(group => group.Names.Split(' ').Select(name => KeyValuePair.Create(name, group.With)))
        .ToFrozenDictionary(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    public static int Remove(PlainWriter writer, int at)
    {
        var text = writer.Text;
        if (Tag.At(text, at) is not { } tag)
        {
            return writer.Replace(at, EndOfOther(text, at), "");
        }

        if (!tag.IsClosing && (tag.Is(text, "script") || tag.Is(text, "style") || tag.Is(text, "svg"))
            && tag.Span.Length > tag.Name.Length + 2)
        {
            return writer.Replace(at, text.Find($"</{text.Slice(tag.Name)}", at), PlainWriter.Stop);
        }

        if (Html.TryGetValue(text.Slice(tag.Name), out var with) || tag.IsClosing)
        {
            return writer.Replace(at, tag.Span.End, with ?? PlainWriter.Stop);
        }

        if (tag.Is(text, "v"))
        {
            writer.Replace(at, tag.Name.End + 1, PlainWriter.Stop);
            return writer.Replace(tag.Span.End - 1, tag.Span.End, ": ");
        }

        // List<String> is no element.
        return char.IsLetter(text.At(at - 1)) && char.IsUpper(text[tag.Name.Start]) ? tag.Span.End : KeepAsKey(writer, tag);
    }

    private static int KeepAsKey(PlainWriter writer, Tag tag)
    {
        var text = writer.Text;
        writer.Replace(tag.Span.Start, tag.Name.Start, PlainWriter.Stop);
        var end = tag.Name.End;
        foreach (var (name, value) in tag.Attributes(text))
        {
            // An index is no fact.
            if (value.Length > 3 || !text.Slice(name).ToString().ToLowerInvariant().Split('_').Any(part => part is "id" or "index" or "n"))
            {
                writer.Replace(end, name.Start, " ");
                writer.Replace(name.End, value.Start, " ");
                end = value.End;
            }
        }

        writer.Replace(end, tag.Span.End, ": ");
        return writer.Mark(tag.Span.Start, tag.Span.End, WordTraits.Key);
    }

    /// <summary>Finds the end of a comment, a declaration or a model's special token. Anything else ends where it starts.</summary>
    private static int EndOfOther(string text, int at)
    {
        var start = text.AsSpan(at, Math.Min(LongestToken, text.Length - at));
        return start.StartsWith("<!--") ? Math.Min(text.Length, text.Find("-->", at) + "-->".Length)
            : start.StartsWith("<![CDATA[") ? at + "<![CDATA[".Length
            : start is ['<', '|' or '?' or '!', ..] && start.IndexOf('>') is > 0 and var close ? at + close + 1
            : at;
    }
}
