namespace Vista.Compression;

/// <summary>A text that passages are read from: a message, or the decoded inside of a JSON string in one.</summary>
internal sealed class Origin(Document document)
{
    private readonly (Origin Outer, int Start, Rewrite Decoded)? _string;

    private Origin(Origin outer, int start, Rewrite decoded)
        : this(new Document(Spacing.Even(decoded.Text)) { Language = outer.Document.Language }) => _string = (outer, start, decoded);

    public Document Document => document;

    /// <summary>Gets in how many strings it lies.</summary>
    public int Depth => _string?.Outer.Depth + 1 ?? 0;

    /// <summary>Gives the inside of one of its JSON strings.</summary>
    public Origin Inside(TextSpan span)
    {
        var written = document.Text.Slice(span).ToString();
        var decoded = new Rewrite(written);
        for (var at = written.Find('\\', 0); at + 1 < written.Length; at = written.Find('\\', decoded.Position))
        {
            var (character, length) = JsonBlocks.Unescape(written.AsSpan(at + 1));
            decoded.Replace(at, at + 1 + length, character.ToString());
        }

        return new Origin(this, span.Start, decoded);
    }

    /// <summary>Gives the stretch of the message that one of its own stands for. That never parts an escape.</summary>
    public TextSpan InMessage(TextSpan span) => _string is var (outer, start, decoded) && decoded.Back(span) is var written
        ? outer.InMessage(written with { Start = start + written.Start })
        : span;
}
