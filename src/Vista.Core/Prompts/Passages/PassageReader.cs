namespace Vista.Prompts;

/// <summary>Splits a stretch of material into its passages, whether they are elements, JSON objects or text.</summary>
internal sealed class PassageReader(int message, Document document, Elements elements)
{
    private const int MostContainers = 6;

    /// <summary>Elements are the passages of a stretch when they are this share of it.</summary>
    private const double LeastShare = 0.7;

    private static readonly WordList Nouns = new("passage-nouns");
    private static readonly WordList Containers = new("container-nouns");
    private static readonly WordList BodyFields = new("body-fields");
    private static readonly WordList TitleFields = new("title-fields");

    private readonly string _text = document.Text;

    /// <summary>Tells whether an element is a passage's title or its text.</summary>
    public static bool IsField(Document document, Element element) =>
        document.Language.Lexemes.Of(document.Text.Slice(element.Tag.Name)) is var name && (BodyFields.Has(name) || TitleFields.Has(name));

    public IEnumerable<Passage> Split(TextSpan stretch) => Split(_text.Trim(stretch), depth: 0);

    private static bool Fill(List<Element> found, TextSpan stretch) => found.Sum(each => each.Span.Length) >= LeastShare * stretch.Length;

    private IEnumerable<Passage> Split(TextSpan stretch, int depth)
    {
        if (stretch.Length == 0)
        {
            return [];
        }

        if (_text[stretch.Start] is '{' or '[' && JsonPassages.Read(message, document, stretch) is { } objects)
        {
            return objects;
        }

        var found = depth < MostContainers ? elements.In(stretch) : [];
        if (!Fill(found, stretch))
        {
            return TextPassages.Read(message, document, stretch);
        }

        return found is [var only] && IsContainer(only) ? Split(only.Content, depth + 1) : found.Select(ToPassage);
    }

    /// <summary>An element holds several passages unless it has attributes or fields of its own, or its name is that of one.</summary>
    private bool IsContainer(Element element)
    {
        var children = elements.In(element.Content);
        if (children is [var first, _, ..])
        {
            return !IsParagraph(first) && children.TrueForAll(child => child.Tag.Is(_text, _text.Slice(first.Tag.Name)));
        }

        var name = document.Language.Lexemes.Of(Label.LastWord(_text.Slice(element.Tag.Name)));
        return !Nouns.Has(name) || (children is [var only]
            ? !IsField(document, only)
            : Containers.Has(name) || PassageLabel.FirstOfSeveral(document, element.Content) is not null);
    }

    private bool IsParagraph(Element element) => element.Tag.Is(_text, "p");

    private Passage ToPassage(Element element)
    {
        var fields = elements.In(element.Content);
        var body = fields.Count > 0 && Fill(fields, element.Content) ? LongestField(element, fields) : AfterHeading(element, fields);
        var others = fields.Where(field => field.Content != body).Select(field => (field.Tag.Name, field.Content));
        return new Passage(message, element.Span, body, Titles.Best(document, element.Tag.Attributes(_text).Concat(others)));
    }

    /// <summary>A field is the passage's text if it is at least half of them all.</summary>
    private TextSpan LongestField(Element element, List<Element> fields)
    {
        var longest = fields.MaxBy(field => field.Content.Length);
        var isText = 2 * longest.Content.Length >= fields.Sum(field => field.Content.Length) && !IsParagraph(longest);
        return isText ? longest.Content : element.Content;
    }

    /// <summary>Fields at the start, before bare text, are the passage's heading.</summary>
    private TextSpan AfterHeading(Element element, List<Element> fields)
    {
        var body = element.Content;
        for (var i = 0; i < fields.Count && fields[i].Span.Start == body.Start && IsField(document, fields[i]); i++)
        {
            body = _text.Trim(TextSpan.Between(fields[i].Span.End, body.End));
        }

        return body;
    }
}
