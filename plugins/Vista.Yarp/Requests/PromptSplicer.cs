using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Vista.Exchanges;
using Vista.Yarp.Json;
using Vista.Yarp.Memory;

namespace Vista.Yarp.Requests;

/// <summary>Applies edits to the bytes of a body, so that all else, the caller's escapes included, stays as it was.</summary>
internal static class PromptSplicer
{
    /// <summary>Edits a body in place. If it throws, the body is unchanged.</summary>
    public static void Apply(ByteBuffer body, IReadOnlyList<TextEdit> edits, Prompt prompt, IReadOnlyList<PromptMessage> messages)
    {
        var firstTexts = new int[messages.Count];
        for (var index = 1; index < messages.Count; index++)
        {
            firstTexts[index] = firstTexts[index - 1] + messages[index - 1].Parts.Count;
        }

        var parts = prompt.FindParts();
        var splices = new List<Splice>(edits.Sum(edit => edit.Replacements.Count));
        var located = edits.Select(edit => (Text: parts[firstTexts[edit.Message] + edit.Part], Edit: edit));
        foreach (var (text, edit) in located.OrderBy(pair => pair.Text.Start))
        {
            AddSplices(text.In(body.Span), text, edit, splices);
        }

        Apply(body, splices);
    }

    private static void AddSplices(ReadOnlySpan<byte> written, PromptText text, TextEdit edit, List<Splice> splices)
    {
        var isJson = text.Has(PartTraits.Json);
        if (isJson)
        {
            RequireSameKindOfJson(written, Encoding.UTF8.GetBytes(edit.Text));
        }

        var (bytes, chars) = (0, 0);
        foreach (var (span, inserted) in edit.Replacements)
        {
            var start = bytes + JsonString.CountBytes(written[bytes..], span.Start - chars, hasEscapes: !isJson);
            bytes = start + JsonString.CountBytes(written[start..], span.Length, hasEscapes: !isJson);
            chars = span.Start + span.Length;
            ArgumentOutOfRangeException.ThrowIfLessThan(text.Start + start, splices.Count > 0 ? splices[^1].End : 0, nameof(edit));
            splices.Add(new(text.Start + start, text.Start + bytes, Encode(inserted, isJson)));
        }
    }

    private static byte[] Encode(string text, bool isJson) => text.Length == 0 ? []
        : isJson ? Encoding.UTF8.GetBytes(text)
        : JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).EncodedUtf8Bytes.ToArray();

    // A provider that takes an object here refuses a list or a string.
    private static void RequireSameKindOfJson(ReadOnlySpan<byte> original, ReadOnlySpan<byte> edited)
    {
        var options = new JsonReaderOptions { MaxDepth = int.MaxValue };
        var before = new Utf8JsonReader(original, options);
        var after = new Utf8JsonReader(edited, options);
        if (!before.Read() || !after.Read() || before.TokenType != after.TokenType || !after.TrySkip() || after.Read())
        {
            throw new JsonException("An edit would change what kind of JSON value a tool's result is.");
        }
    }

    private static void Apply(ByteBuffer buffer, List<Splice> splices)
    {
        // Writing must never overtake reading, so the body first moves up by the most that it grows at any point.
        var (growth, room) = (0, 0);
        foreach (var (start, end, inserted) in splices)
        {
            growth += inserted.Length - (end - start);
            room = Math.Max(room, growth);
        }

        if (room > 0)
        {
            if (buffer.Append(new byte[room], limit: (long)buffer.Length + room) != FillResult.Complete)
            {
                throw new InsufficientMemoryException("The memory budget has no room for the edited request.");
            }

            buffer.Span[..^room].CopyTo(buffer.Span[room..]);
        }

        var target = buffer.Span;
        var source = target[room..];
        var (read, written) = (0, 0);
        foreach (var (start, end, inserted) in splices)
        {
            source[read..start].CopyTo(target[written..]);
            written += start - read;
            inserted.CopyTo(target[written..]);
            (read, written) = (end, written + inserted.Length);
        }

        source[read..].CopyTo(target[written..]);
        buffer.Truncate(written + source.Length - read);
    }

    private readonly record struct Splice(int Start, int End, byte[] Inserted);
}
