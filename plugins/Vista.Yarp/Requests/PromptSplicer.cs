using Vista.Exchanges;
using Vista.Yarp.Json;

namespace Vista.Yarp.Requests;

/// <summary>Applies edits by deleting bytes from the body, so that all else, the caller's escapes included, stays as it was.</summary>
internal static class PromptSplicer
{
    /// <summary>Finds the text that each edit is about.</summary>
    public static IEnumerable<Deletions> Locate(IReadOnlyList<TextEdit> edits, Prompt prompt, IReadOnlyList<PromptMessage> messages)
    {
        var firstTexts = new int[messages.Count];
        for (var index = 1; index < messages.Count; index++)
        {
            firstTexts[index] = firstTexts[index - 1] + messages[index - 1].Parts.Count;
        }

        var parts = prompt.FindParts();
        return edits.Select(edit => new Deletions(parts[firstTexts[edit.Message] + edit.Part], edit.Removed));
    }

    /// <summary>Edits a body in place and gives its new length. If it throws, the body is unchanged.</summary>
    public static int Apply(Span<byte> body, IEnumerable<Deletions> deletions)
    {
        var cuts = FindCuts(body, deletions);
        var (read, written) = (0, 0);
        foreach (var (start, end) in cuts)
        {
            body[read..start].CopyTo(body[written..]);
            written += start - read;
            read = end;
        }

        body[read..].CopyTo(body[written..]);
        return written + body.Length - read;
    }

    private static List<(int Start, int End)> FindCuts(ReadOnlySpan<byte> body, IEnumerable<Deletions> deletions)
    {
        var cuts = new List<(int Start, int End)>();
        foreach (var (text, spans) in deletions.OrderBy(pair => pair.Text.Start))
        {
            var escaped = text.In(body);
            var (bytes, chars) = (0, 0);
            foreach (var removed in spans)
            {
                var start = bytes + JsonString.CountBytes(escaped[bytes..], removed.Start - chars);
                bytes = start + JsonString.CountBytes(escaped[start..], removed.Length);
                chars = removed.Start + removed.Length;
                ArgumentOutOfRangeException.ThrowIfLessThan(text.Start + start, cuts.Count > 0 ? cuts[^1].End : 0, nameof(deletions));
                cuts.Add((text.Start + start, text.Start + bytes));
            }
        }

        return cuts;
    }

    /// <summary>The stretches to delete from one text, in order.</summary>
    public readonly record struct Deletions(PromptText Text, IReadOnlyList<TextSpan> Spans);
}
