namespace Vista.Reading;

/// <summary>
/// A document as a reader would say it: JSON decoded, cells beside their headers, and no markup. Each of its spans leads back to the
/// document's own text. A document without structure is its own plain text, and is not copied.
/// </summary>
internal sealed class PlainText
{
    /// <summary>A JSON string can hold JSON or a table in turn, as the results of many tools do.</summary>
    private const int MostLayersOfBlocks = 2;

    private readonly List<PlainWriter> _layers = [];

    public PlainText(Document document)
    {
        var (text, blocks) = (document.Text, document.Blocks);
        while (blocks.Count > 0)
        {
            var layer = new PlainWriter(text, document.Language) { IsAnswer = document.IsAnswer };
            foreach (var block in blocks)
            {
                BlockReader.Write(block, layer);
            }

            _layers.Add(layer);
            text = layer.Rewrite.Text;
            blocks = layer.HasDecodedText && _layers.Count < MostLayersOfBlocks ? BlockReader.Read(text, isAnswer: false) : [];
        }

        _layers.Add(Marks.Remove(new PlainWriter(text, document.Language)));
    }

    public string Text => _layers[^1].Rewrite.Text;

    /// <summary>Gives the stretches of <see cref="Text"/> whose words have traits by their place, such as keys and headings.</summary>
    public IEnumerable<(TextSpan Span, WordTraits Traits)> Roles() => _layers.Index().SelectMany(layer =>
        layer.Item.Roles().Select(role => (_layers.Skip(layer.Index + 1).Aggregate(role.Span, Forward), role.Traits)));

    /// <summary>Gives the stretches of the document that look like words and are none: tags, keys, citations and the like.</summary>
    public List<TextSpan> Markup()
    {
        List<TextSpan> markup = [];
        for (var layer = 0; layer < _layers.Count; layer++)
        {
            foreach (var span in _layers[layer].Markup)
            {
                markup.Add(Back(span, layer));
            }
        }

        return markup;
    }

    /// <summary>Gives the span of the document that a span of <see cref="Text"/> came from.</summary>
    public TextSpan Back(TextSpan span) => Back(span, _layers.Count);

    private static TextSpan Forward(TextSpan span, PlainWriter layer) => layer.Rewrite.Forward(span);

    private TextSpan Back(TextSpan span, int layers)
    {
        while (layers > 0)
        {
            span = _layers[--layers].Rewrite.Back(span);
        }

        return span;
    }
}
