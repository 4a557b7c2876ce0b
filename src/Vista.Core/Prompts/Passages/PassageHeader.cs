namespace Vista.Prompts;

/// <summary>Parts a passage's own text from the label, the title and the fields around it.</summary>
internal static class PassageHeader
{
    private const int LongestField = PassageLabel.LongestTitle + 40;

    /// <summary>A shorter line with a passage's label is its heading, even when it ends in a full stop.</summary>
    private const int ShortestLabelledText = 60;

    private static readonly WordList BodyFields = new("body-fields");

    public static Passage Read(int message, Document document, List<PassageLine> lines)
    {
        var (text, first, last) = (document.Text, 0, lines.Count - 1);
        while (first < last && (IsField(document, lines[first]) || IsHeading(text, lines[first], isFirst: first == 0)))
        {
            first++;
        }

        while (last > first && IsField(document, lines[last]))
        {
            last--;
        }

        var opener = lines[first];
        var isBodyField = IsBodyField(document, opener);
        var body = text.Trim(TextSpan.Between(first == 0 || isBodyField ? opener.Name.End : opener.Span.Start, lines[last].Span.End));
        var title = lines[0].IsField ? default : text.Trim(lines[0].Value);
        if (first == 0)
        {
            var isNamedByLabel = !isBodyField && opener.Label is { Shape: PassageLabel.FileShape } or { IsSure: false, IsItem: false };
            (title, body) = isNamedByLabel ? (opener.Name, body) : Titles.Split(text, body);
        }

        var named = Titles.Best(document, lines[..first].Concat(lines[(last + 1)..]).Select(line => (line.Name, text.Trim(line.Value))));
        var whole = TextSpan.Between(lines[0].Span.Start, lines[^1].Span.End);
        return new Passage(message, whole, body, named.Length > 0 ? named : Titles.Clean(text.Slice(title)));
    }

    private static bool IsField(Document document, PassageLine line) =>
        line is { IsField: true, Span.Length: <= LongestField } && !(IsBodyField(document, line) && line.Value.Length > 0);

    private static bool IsHeading(string text, PassageLine line, bool isFirst) => line.Span.Length <= LongestField && line.Label switch
    {
        { IsHeading: true } => true,
        { IsSure: true } => isFirst && (line.Span.Length < ShortestLabelledText || !Titles.EndsSentence(text, line.Span)),
        _ => isFirst && !line.IsField && Titles.MayBe(text, line.Span),
    };

    private static bool IsBodyField(Document document, PassageLine line) =>
        line.IsField && BodyFields.Has(document.Language.Lexemes.Of(document.Text.Slice(line.Name).Trim(Titles.AroundName)));
}
