using System.Runtime.InteropServices;

namespace Vista.Prompts;

/// <summary>Finds the passages of JSON: each object that holds a long string, and each long string of an array.</summary>
internal static class JsonPassages
{
    /// <summary>Gives null when the stretch is not JSON. JSON without prose is one passage.</summary>
    public static List<Passage>? Read(int message, Document document, TextSpan stretch)
    {
        var (json, open, key) = (new JsonScanner(document.Text, stretch.Start), new Stack<Container>(), default(TextSpan));
        List<Passage> passages = [];
        while (json.Next() && json.End <= stretch.End)
        {
            switch (json.Token)
            {
                case JsonToken.Open:
                    open.Push(new Container(json.Span.Start, passages.Count));
                    break;
                case JsonToken.Key:
                    key = json.Span;
                    break;
                case JsonToken.Text when document.Text[open.Peek().Start] == '{':
                    (open.Peek().Fields ??= []).Add((key, json.Span));
                    break;
                case JsonToken.Text when json.Span.Length > JsonBlocks.LongestValue:
                    passages.Add(new Passage(message, json.Span, json.Span, ""));
                    break;
                case JsonToken.Close:
                    Close(open.Pop(), json.End);
                    break;
            }
        }

        if (stretch.End - json.End > stretch.Length / 2)
        {
            return null;
        }

        return passages.Count > 0 ? passages : [new Passage(message, stretch, stretch, "")];

        void Close(Container container, int end)
        {
            // A short result among long ones keeps its place, or those after it would be numbered wrongly.
            if (container.ShortItems is { } items && passages.Count > container.PassagesBefore)
            {
                passages.AddRange(items);
                CollectionsMarshal.AsSpan(passages)[container.PassagesBefore..].Sort((one, other) => one.Span.Start - other.Span.Start);
            }

            if (container.Fields?.MaxBy(field => field.Value.Length).Value is { Length: > JsonBlocks.LongestValue } body
                && passages.Count == container.PassagesBefore)
            {
                passages.Add(new Passage(message, TextSpan.Between(container.Start, end), body, Titles.Best(document, container.Fields)));
            }
            else if (container.Fields is { } own && passages.Count == container.PassagesBefore && open.TryPeek(out var list)
                && document.Text[list.Start] == '[')
            {
                var longest = own.MaxBy(field => field.Value.Length).Value;
                (list.ShortItems ??= []).Add(new(message, TextSpan.Between(container.Start, end), longest, Titles.Best(document, own)));
            }
            else if (document.Text[container.Start] == '{' && container.Fields is { } fields && open.TryPeek(out var outer)
                && document.Text[outer.Start] == '{')
            {
                // The title is often among an object's metadata.
                (outer.Fields ??= []).AddRange(fields.Where(field => field.Value.Length <= JsonBlocks.LongestValue).Take(8));
            }
        }
    }

    private sealed record Container(int Start, int PassagesBefore)
    {
        public List<(TextSpan Name, TextSpan Value)>? Fields { get; set; }

        public List<Passage>? ShortItems { get; set; }
    }
}
