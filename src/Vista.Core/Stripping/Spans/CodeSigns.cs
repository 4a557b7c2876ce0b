using System.Buffers;

namespace Vista.Stripping;

/// <summary>Protects a sentence in which a sign shows code, a formula or a path, since nothing marks where that begins and ends.</summary>
internal static class CodeSigns
{
    private static readonly SearchValues<char> Signs = SearchValues.Create("=<>+*^&|\\/(-:_×÷−±≤≥≠≈∈∉⊂⊆∪∩∧∨→⇒√∑∫·");

    public static void Mark(string text, Span<Word> words)
    {
        var next = 0;
        for (var i = text.Find(Signs, 0); i < text.Length && next < words.Length; i = text.Find(Signs, i + 1))
        {
            if (RuleFor(text, i) is not { } rule || i < words[next].Start)
            {
                continue;
            }

            var start = next;
            for (next = Passage.EndOf(words, start, WordShape.StartsSentence); next < words.Length && words[next].Start <= i;)
            {
                (start, next) = (next, Passage.EndOf(words, next, WordShape.StartsSentence));
            }

            // A sign before the first word of a paragraph says nothing about the paragraph above.
            if (i <= words[next - 1].End || !text.AsSpan(words[next - 1].End..i).Contains('\n'))
            {
                foreach (ref var word in words[start..next])
                {
                    word.KeptBy ??= rule;
                }
            }
        }
    }

    private static string? RuleFor(string text, int index)
    {
        var (before, after) = (text.At(index - 1), text.At(index + 1));
        return text[index] switch
        {
            '(' => char.IsAsciiLetter(before) && !text.AsSpan(index).StartsWith("(s)", StringComparison.Ordinal) ? "code" : null,
            '-' => before == ' ' && (char.IsAsciiLetter(after) || (after == '-' && char.IsAsciiLetter(text.At(index + 2)))) ? "code" : null,
            '&' or ':' or '_' => after == text[index] ? "code" : null,
            '|' => "code",
            '\\' => "path",
            '/' => before is ' ' or '\n' or '.' or '~' && char.IsAsciiLetter(after) ? "path" : null,
            '+' or '*' or '<' or '>' => before is ' ' or '-' && after == ' ' && text.At(index - 2) != '\n' ? "formula" : null,
            _ => "formula",
        };
    }
}
