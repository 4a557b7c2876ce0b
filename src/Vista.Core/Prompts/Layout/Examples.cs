namespace Vista.Prompts;

/// <summary>Tells what the questions that a prompt has already answered are: examples, or part of its material.</summary>
internal static class Examples
{
    public static void Resolve(string text, List<Section> sections)
    {
        var lastAnswer = sections.FindLastIndex(section => section is { Kind: LabelKind.Answer, Span.Length: > 0 });
        var firstAsk = sections.FindIndex(section => section.Kind == LabelKind.Ask);
        if (firstAsk < 0 || lastAnswer < firstAsk)
        {
            return;
        }

        // An answer ends with its paragraph. What follows may be the real prompt.
        var answer = sections[lastAnswer].Span;
        var end = Math.Min(answer.End, text.ParagraphEnd(answer.Start));
        if (text.Trim(TextSpan.Between(end, answer.End)) is { Length: > 0 } rest)
        {
            sections.Insert(lastAnswer + 1, new Section(LabelKind.None, rest));
        }

        var hasOpenMaterial = firstAsk > 0 && sections[firstAsk - 1] is { Kind: LabelKind.Material, IsClosed: false };
        var hasLaterMaterial = sections.FindIndex(lastAnswer, section => section.Kind == LabelKind.Material) >= 0;
        var hasOwnMaterial = hasOpenMaterial || (hasLaterMaterial && firstAsk > 0 && sections[firstAsk - 1].Kind == LabelKind.Material);
        var first = hasOwnMaterial ? firstAsk - 1 : firstAsk;

        // Questions and answers within the only material are a page of frequent questions.
        var kind = hasOpenMaterial && !hasLaterMaterial ? LabelKind.Material : LabelKind.Example;
        sections[first] = sections[first] with { Kind = kind, Span = TextSpan.Between(sections[first].Span.Start, end), IsClosed = true };
        sections.RemoveRange(first + 1, lastAnswer - first);
    }
}
