namespace Vista.Stripping;

/// <summary>Protects lines that are read against each other: the options of a question, and the steps of a scenario.</summary>
internal static class Options
{
    private const string RuleName = "option";

    private static readonly WordList StepKeywords = new("step-keywords");

    public static void Mark(string text, Span<Token> words)
    {
        var marker = new SpanMarker(words);
        Span<Token> above = [];
        for (int start = 0, end; start < words.Length; start = end)
        {
            var lineEnd = text.Find('\n', words[start].Start);
            for (end = start + 1; end < words.Length && words[end].Start < lineEnd;)
            {
                end++;
            }

            var line = words[start..end];
            above = line[0].Is(Break.StartsParagraph) ? [] : above;
            if (IsStep(text, above) && IsStep(text, line))
            {
                marker.Cover(above[0].Start, lineEnd, "code");
            }
            else if (!above.IsEmpty && DifferInSmallWords(above, line))
            {
                marker.Cover(above[0].Start, lineEnd, RuleName);
            }
            else if (FirstLetter(text, line) is { } letter)
            {
                marker.Cover(letter, lineEnd, RuleName);
            }

            above = line;
        }
    }

    /// <summary>Tells whether a word is the number of a list's item, or the first after its bullet.</summary>
    public static bool OpensItem(string text, ReadOnlySpan<Token> words, int index) =>
        text.AsSpan(words[index - 1].End..words[index].Start) is var gap
        && ((gap.Contains('\n') && (gap.ContainsAny("-*•") || IsItemLabel(text, words[index]))) || IsItemLabel(text, words[index - 1]));

    private static bool IsItemLabel(string text, in Token word) =>
        word.Length <= (word.Is(WordKind.Number) ? 2 : 1) && text.At(word.End) is '.' or ')' && text.At(word.End + 1) == ' '
        && text.At(word.Start - 1) is '\n' or ' ' or '(';

    /// <summary>Finds "A." at the start of a line, or "(a)" and "A)" anywhere in it.</summary>
    private static int? FirstLetter(string text, ReadOnlySpan<Token> line)
    {
        for (var i = 0; i < line.Length; i++)
        {
            ref readonly var word = ref line[i];
            if (word.Length == 1 && text[word.Start] is (>= 'A' and <= 'H') or (>= 'a' and <= 'h') && IsItemLabel(text, word)
                && (i == 0 || text[word.End] == ')'))
            {
                return word.Start;
            }
        }

        return null;
    }

    private static bool IsStep(string text, ReadOnlySpan<Token> line) =>
        line is [var first, .., var last] && StepKeywords.Has(first.Lexeme) && first.Is(WordShape.Capitalized)
        && text.At(last.End) is not ('.' or '?');

    /// <summary>"He plays the piano" and "He plays piano" would come out alike.</summary>
    private static bool DifferInSmallWords(ReadOnlySpan<Token> one, ReadOnlySpan<Token> other)
    {
        var (i, j) = (NextContent(one, 0), NextContent(other, 0));
        while (i < one.Length && j < other.Length && one[i].Lexeme!.Concept == other[j].Lexeme!.Concept)
        {
            (i, j) = (NextContent(one, i + 1), NextContent(other, j + 1));
        }

        return i == one.Length && j == other.Length;
    }

    private static int NextContent(ReadOnlySpan<Token> line, int from)
    {
        while (from < line.Length && (!line[from].IsContent || (from == 0 && line[from].Length <= 2)))
        {
            from++;
        }

        return from;
    }
}
