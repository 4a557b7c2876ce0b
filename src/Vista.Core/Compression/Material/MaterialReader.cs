using Vista.Prompts;

namespace Vista.Compression;

/// <summary>Finds the prose in the passages of a message, also inside JSON strings, and adds it to a <see cref="Context"/>.</summary>
internal sealed class MaterialReader(Context context, TokenRuler ruler)
{
    /// <summary>A tool's result is often JSON in a string of JSON. Nothing deeper is read.</summary>
    private const int MostDepth = 2;

    /// <summary>A shorter string is a value of its row, unless its key says that it is an excerpt.</summary>
    private const int ShortestUnnamedProse = 400;

    private static readonly WordList ExcerptKeys = new("excerpt-keys");

    private readonly SentenceReader _sentences = new(context, ruler);

    /// <param name="origin">The text.</param>
    /// <param name="stretch">Its material.</param>
    /// <param name="passages">The passages of that material.</param>
    /// <param name="title">The title of a passage that has none of its own.</param>
    /// <param name="frames">What may be an instruction, at the ends of the material.</param>
    public void Read(Origin origin, TextSpan stretch, ReadOnlySpan<Passage> passages, string title, List<TextSpan> frames)
    {
        var (document, verbatim, readUpTo) = (origin.Document, (Verbatim?)null, 0);
        foreach (var passage in passages)
        {
            var opensIn = document.Blocks.Overlapping(passage.Body with { Length = 1 }, static block => block.Span);
            if (opensIn is [{ Kind: BlockKind.Json } json])
            {
                if (json.Span.Start >= Math.Max(readUpTo, stretch.Start) && json.Span.End <= stretch.End && origin.Depth < MostDepth)
                {
                    ReadJson(origin, json.Span, passages);
                }

                readUpTo = json.Span.End;
            }
            else if ((verbatim ??= new Verbatim(document, stretch, frames)).IsProse && !Files.IsAttached(document, passage.Span))
            {
                _sentences.Read(origin, passage, passage.Title.Length > 0 ? passage.Title : title, verbatim.In(passage.Span, passage.Body));
            }
        }
    }

    /// <summary>Every key, number and short value stays, so no row is lost and the JSON stays valid.</summary>
    private void ReadJson(Origin origin, TextSpan block, ReadOnlySpan<Passage> passages)
    {
        var document = origin.Document;
        if (Files.IsInJson(document, block))
        {
            return;
        }

        var (json, key) = (new JsonScanner(document.Text, block.Start), default(TextSpan));
        while (json.Next())
        {
            key = json.Token == JsonToken.Key ? json.Span : key;
            if (json is { Token: JsonToken.Text, Span.Length: > JsonBlocks.LongestValue } && IsProse(document, key, json.Span))
            {
                var owners = passages[SortedSpans.RangeOf(passages, json.Span, static passage => passage.Span)];
                ReadString(origin.Inside(json.Span), owners is [var owner] ? owner.Title : "");
            }
        }
    }

    private static bool IsProse(Document document, TextSpan key, TextSpan value) =>
        key.Length == 0 || (!Files.NamesCode(document.Language, document.Text.Slice(key))
            && (value.Length >= ShortestUnnamedProse || Names.Has(document.Language, document.Text.Slice(key), ExcerptKeys)));

    private void ReadString(Origin inside, string title)
    {
        var text = inside.Document.Text;
        var whole = text.Trim(new TextSpan(0, text.Length));
        ReadOnlySpan<Passage> passages = text.Contains('\n') || text.At(whole.Start) is '{' or '['
            ? [.. new PassageReader(0, inside.Document, new Elements(text)).Split(whole)]
            : [new Passage(0, whole, whole, title)];
        Read(inside, whole, passages, title, frames: []);
    }
}
