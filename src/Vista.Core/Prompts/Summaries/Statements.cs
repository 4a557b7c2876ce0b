namespace Vista.Prompts;

/// <summary>Finds the sentence at either end of a stretch, cut short at a colon or a line's end, since a text often starts there.</summary>
internal static class Statements
{
    /// <summary>Gives the first. One that is longer than <paramref name="longest"/> is only known to be so.</summary>
    public static TextSpan First(Document message, TextSpan stretch, int longest)
    {
        var sentence = Sentences.In(message, stretch with { Length = Math.Min(stretch.Length, longest + 2) }) is [var first, ..]
            ? first
            : stretch;
        var text = message.Text.Slice(sentence);
        var end = text.IndexOf('\n') is >= 0 and var lineEnd ? lineEnd : text.Length;
        return message.Text.Trim(sentence with { Length = text[..end].IndexOf(": ") is >= 0 and var colon ? colon + 1 : end });
    }

    public static TextSpan Last(Document message, TextSpan stretch, int longest)
    {
        var window = TextSpan.Between(Math.Max(stretch.Start, stretch.End - longest - 2), stretch.End);
        var sentence = Sentences.In(message, window) is [.., var last] ? last : stretch;
        var text = message.Text.Slice(sentence);
        var start = sentence.Start + Math.Max(text.LastIndexOf('\n'), text.LastIndexOf(": ")) + 1;
        return message.Text.Trim(TextSpan.Between(start, sentence.End));
    }
}
