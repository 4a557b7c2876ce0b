namespace Vista.Prompts;

/// <summary>Splits a stretch of material into its passages, whether they are elements, JSON objects or text.</summary>
internal sealed class PassageReader(int message, Document document, Elements elements)
{
    private const int MostContainers = 6;

    /// <summary>Elements are the passages of a stretch when they are this share of it.</summary>
    private const double LeastShare = 0.7;

    private static readonly WordList Nouns = new("passage-nouns");
    private static readonly WordList BodyFields = new("body-fields");
    private static readonly WordList TitleFields = new("title-fields");

    private readonly string _text = document.Text;

    /// <summary>Tells whether an element is a passage's title or its text.</summary>
    public static bool IsField(Document document, Element element) =>
        document.Language.Lexemes.Of(document.Text.Slice(element.Tag.Name)) is var name && (BodyFields.Has(name) || TitleFields.Has(name));

    public IEnumerable<Passage> Split(TextSpan stretch) => Split(_text.Trim(stretch), depth: 0);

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
        if (found.Sum(element => element.Span.Length) < LeastShare * stretch.Length)
        {
            return TextPassages.Read(message, document, stretch);
        }

        return found is [var only] && IsContainer(only) ? Split(only.Content, depth + 1) : found.Select(ToPassage);
    }

    /// <summary>An element holds several passages unless it has attributes or fields of its own, or its name is that of one.</summary>
    private bool IsContainer(Element element)
    {
        var children = elements.In(element.Content);
        if (children.Count > 1)
        {
            return children.TrueForAll(child => child.Tag.Is(_text, _text.Slice(children[0].Tag.Name))) && !children[0].Tag.Is(_text, "p");
        }

        var name = _text.Slice(element.Tag.Name);
        var isOne = Nouns.Has(document.Language.Lexemes.Of(name[(name.LastIndexOfAny('_', '-') + 1)..] is { Length: > 0 } last ? last : name));
        return children.Count == 1 ? !IsField(document, children[0]) || !isOne
            : !isOne || PassageLabel.FirstOfSeveral(document, element.Content) is not null || element.Tag.Is(_text, "context");
    }

    private Passage ToPassage(Element element)
    {
        var fields = elements.In(element.Content);
        var hasFields = fields.Count > 0 && fields.Sum(field => field.Span.Length) >= LeastShare * element.Content.Length;
        var longest = hasFields ? fields.MaxBy(field => field.Content.Length) : element;
        var body = longest.Content.Length * 2 >= fields.Sum(field => field.Content.Length) && !longest.Tag.Is(_text, "p") ? longest.Content : element.Content;

        // Fields at the start, before bare text, are the passage's heading.
        foreach (var field in hasFields ? [] : fields)
        {
            body = field.Span.Start == body.Start && IsField(document, field) ? _text.Trim(TextSpan.Between(field.Span.End, body.End)) : body;
        }

        var named = element.Tag.Attributes(_text).Concat(fields.Where(field => field.Content != body).Select(field => (field.Tag.Name, field.Content)));
        return new Passage(message, element.Span, body, Titles.Best(document, named));
    }
}
