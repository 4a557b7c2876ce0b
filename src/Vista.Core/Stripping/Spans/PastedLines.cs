namespace Vista.Stripping;

/// <summary>Protects code, logs and data that were pasted without a fence, from their first line to the end of the paragraph.</summary>
internal static class PastedLines
{
    public static void Mark(string text, SpanMarker marker)
    {
        // Where the lines begin that are not sentences, and so belong to any code that follows them.
        var unsure = 0;
        var previousHasKey = false;
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            end = text.Find('\n', start);
            var line = text.AsSpan(start..end).TrimEnd();
            var hasKey = PastedLine.HasKey(line);
            if (line.IsEmpty)
            {
                unsure = end;
            }
            else if ((hasKey && previousHasKey ? "data" : PastedLine.OfBlock(line)) is { } block)
            {
                end = text.ParagraphEnd(start);
                marker.Cover(unsure, end, block);
            }
            else if (PastedLine.OfSingleLine(line) is { } single)
            {
                marker.Cover(start, end, single);
            }
            else if (PastedLine.IsSentence(line) && !hasKey)
            {
                unsure = end;
            }

            previousHasKey = hasKey;
        }
    }
}
