namespace Vista.Prompts;

/// <summary>The elements of a text whose tags pair up. They are found in one pass, on first use.</summary>
internal sealed class Elements(string text)
{
    private Dictionary<int, Element> ByStart => field ??= Pair();

    /// <summary>Gives the element whose opening tag starts at an offset, if it ends within a limit.</summary>
    public Element? At(int start, int limit) =>
        text.At(start) == '<' && ByStart.TryGetValue(start, out var element) && element.Span.End <= limit ? element : null;

    /// <summary>Gives the outermost elements of a stretch.</summary>
    public List<Element> In(TextSpan stretch)
    {
        List<Element> found = [];
        for (var at = stretch.Start; at < stretch.End && text.AsSpan(at..stretch.End).IndexOf('<') is >= 0 and var offset;)
        {
            at += offset;
            if (At(at++, stretch.End) is { } element)
            {
                found.Add(element);
                at = element.Span.End;
            }
        }

        return found;
    }

    private Dictionary<int, Element> Pair()
    {
        Dictionary<int, Element> elements = [];
        Dictionary<string, Stack<Tag>> open = new(StringComparer.OrdinalIgnoreCase);
        var byName = open.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var at = text.Find('<', 0); at < text.Length; at = text.Find('<', at + 1))
        {
            if (Tag.At(text, at) is not { } tag || text[tag.Span.End - 2] == '/')
            {
                continue;
            }

            if (!byName.TryGetValue(text.Slice(tag.Name), out var unclosed))
            {
                byName[text.Slice(tag.Name)] = unclosed = [];
            }

            if (!tag.IsClosing)
            {
                unclosed.Push(tag);
            }
            else if (unclosed.TryPop(out var opener))
            {
                var content = text.Trim(TextSpan.Between(opener.Span.End, at));
                elements[opener.Span.Start] = new(opener, TextSpan.Between(opener.Span.Start, tag.Span.End), content);
            }
        }

        return elements;
    }
}

/// <summary>An element of HTML or XML.</summary>
/// <param name="Tag">Its opening tag.</param>
/// <param name="Span">Where it is, with its tags.</param>
/// <param name="Content">What lies between them.</param>
internal readonly record struct Element(Tag Tag, TextSpan Span, TextSpan Content)
{
    public bool HasAttributes => Tag.Name.End + 1 < Tag.Span.End;
}
