using System.Text;
using Vista.Exchanges;

namespace Vista.SemanticKernel.Prompts;

/// <summary>Finds the words of parsed messages in the markup that they came from, and edits them there.</summary>
/// <remarks>
/// The kernel's parser reports no offsets, and rewrites the quotes and spaces of nested tags. It never adds or drops a letter,
/// so texts are matched by their letters alone.
/// </remarks>
internal static class Markup
{
    /// <summary>Gives the markup with the replacements of <paramref name="edits"/>, encoded, or null when one cannot be found.</summary>
    public static string? Edit(
        string markup, IReadOnlyList<PromptMessage> messages, IReadOnlyList<TextEdit> edits, Func<string, string> encode)
    {
        var decoded = DecodedText.Of(markup);
        var letters = new Letters(decoded.Text);
        var editOf = edits.ToDictionary(edit => (edit.Message, edit.Part));
        var result = new StringBuilder(markup.Length);
        var (searchFrom, copyFrom) = (0, 0);

        foreach (var (key, text) in messages.SelectMany((message, m) => message.Parts.Select((text, p) => ((m, p), text))))
        {
            var wanted = new Letters(text);
            var found = letters.Text.IndexOf(wanted.Text, searchFrom, StringComparison.Ordinal);
            searchFrom = found < 0 ? searchFrom : found + wanted.Text.Length;

            foreach (var (cut, inserted) in editOf.GetValueOrDefault(key)?.Replacements ?? [])
            {
                // A cut after the last letter, such as the space before JSON's closing brace, is found from that letter.
                var letter = Math.Min(wanted.FirstAtOrAfter(cut.Start), wanted.Text.Length - 1);
                if (found < 0 || letter < 0)
                {
                    return null;
                }

                var start = letters.Offsets[found + letter] - (wanted.Offsets[letter] - cut.Start);
                if (start < 0 || start > decoded.Text.Length
                    || !decoded.Text.AsSpan(start).StartsWith(text.AsSpan(cut.Start, cut.Length)))
                {
                    return null;
                }

                var from = start < decoded.Starts.Count ? decoded.Starts[start] : markup.Length;
                result.Append(markup, copyFrom, from - copyFrom).Append(encode(inserted));
                copyFrom = cut.Length == 0 ? from : decoded.Ends[start + cut.Length - 1];
            }
        }

        return result.Append(markup.AsSpan(copyFrom)).ToString();
    }

    private sealed class Letters
    {
        public Letters(string text)
        {
            var letters = new StringBuilder(text.Length);
            Offsets = new(text.Length);
            for (var offset = 0; offset < text.Length; offset++)
            {
                if (char.IsLetterOrDigit(text[offset]))
                {
                    letters.Append(text[offset]);
                    Offsets.Add(offset);
                }
            }

            Text = letters.ToString();
        }

        public string Text { get; }

        public List<int> Offsets { get; }

        public int FirstAtOrAfter(int offset) => Offsets.BinarySearch(offset) is var index && index < 0 ? ~index : index;
    }
}
