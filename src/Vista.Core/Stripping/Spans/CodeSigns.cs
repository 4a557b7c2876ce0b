using System.Buffers;

namespace Vista.Stripping;

/// <summary>Protects a sentence in which a sign shows code, a formula or a path, since nothing marks where that begins and ends.</summary>
internal static class CodeSigns
{
    private static readonly SearchValues<char> Signs = SearchValues.Create("=<>+*^&|\\/(-:_$×÷−±≤≥≠≈∈∉⊂⊆∪∩∧∨→⇒√∑∫·");

    public static void Mark(string text, Span<Token> words)
    {
        var next = 0;
        for (var i = text.Find(Signs, 0); i < text.Length; i = text.Find(Signs, i + 1))
        {
            if (RuleFor(text, i) is not { } rule)
            {
                continue;
            }

            while (next < words.Length && words[next].Start <= i)
            {
                next++;
            }

            // The sign belongs to the nearest word on its own line.
            var owner = next > 0 && text.AsSpan(words[next - 1].Start..i).LastIndexOf('\n') < 0 ? next - 1
                : next < words.Length && !text.AsSpan(i..words[next].Start).Contains('\n') ? next
                : -1;
            if (owner < 0)
            {
                i = text.Find('\n', i);
                continue;
            }

            // Further signs before the next sentence or line can add nothing.
            var end = KeepSentence(words, owner, rule);
            var from = Math.Max(i, words[end - 1].End);
            var gap = text.AsSpan(from..(end < words.Length ? words[end].Start : text.Length));
            i = Math.Max(i, from + (gap.Contains('\n') ? gap.IndexOf('\n') : gap.Length) - 1);
        }
    }

    // Gives the index at which the sentence ends.
    private static int KeepSentence(Span<Token> words, int index, string rule)
    {
        var end = Draft.EndOf(words, index, Break.StartsSentence);
        while (!words[index].Is(Break.StartsSentence))
        {
            index--;
        }

        foreach (ref var word in words[index..end])
        {
            word.KeptBy ??= rule;
        }

        return end;
    }

    private static string? RuleFor(string text, int index)
    {
        var (before, after) = (text.At(index - 1), text.At(index + 1));
        return text[index] switch
        {
            '(' => char.IsAsciiLetter(before) && !text.AsSpan(index).StartsWith("(s)", StringComparison.Ordinal) ? "code" : null,
            '-' => before == ' ' && (char.IsAsciiLetter(after) || (after == '-' && char.IsAsciiLetter(text.At(index + 2)))) ? "code" : null,
            '&' => after is '&' or '#' ? "code" : null,
            ':' or '_' => after == text[index] ? "code" : null,
            '$' => char.IsAsciiLetter(after) ? "code" : null,
            '|' => "code",
            '\\' => "path",
            '/' => before is ' ' or '\n' or '.' or '~' && char.IsAsciiLetter(after) ? "path" : null,
            '+' or '*' or '<' or '>' => before is ' ' or '-' && after == ' ' && text.At(index - 2) != '\n' ? "formula" : null,
            _ => "formula",
        };
    }
}
