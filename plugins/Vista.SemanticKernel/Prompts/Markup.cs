using System.Text;
using Vista.Exchanges;

namespace Vista.SemanticKernel.Prompts;

/// <summary>Finds the words of parsed messages in the markup that they came from, and deletes them there.</summary>
/// <remarks>
/// The kernel's parser reports no offsets, and rewrites the quotes and spaces of nested tags. It never adds or drops a letter,
/// so texts are matched by their letters alone.
/// </remarks>
internal static class Markup
{
    /// <summary>Gives the markup without the stretches that <paramref name="edits"/> remove, or null when one cannot be found.</summary>
    public static string? Delete(string markup, IReadOnlyList<PromptMessage> messages, IReadOnlyList<TextEdit> edits)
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

            foreach (var cut in editOf.GetValueOrDefault(key)?.Removed ?? [])
            {
                var letter = wanted.FirstAtOrAfter(cut.Start);
                if (found < 0 || letter == wanted.Text.Length)
                {
                    return null;
                }

                var start = letters.Offsets[found + letter] - (wanted.Offsets[letter] - cut.Start);
                if (start < 0 || !decoded.Text.AsSpan(start).StartsWith(text.AsSpan(cut.Start, cut.Length)))
                {
                    return null;
                }

                result.Append(markup, copyFrom, decoded.Starts[start] - copyFrom);
                copyFrom = decoded.Ends[start + cut.Length - 1];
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
