namespace Vista.Scoring;

/// <summary>Scores a message of a prompt. Unlike a bare text, it has markup, which is left out, and may have a question.</summary>
internal static class MessageScorer
{
    /// <summary>Scores the prose of the question, or of all, as if it were the whole text. The map holds only briefly.</summary>
    /// <returns>The map, and each of its words' index among all those of the message.</returns>
    public static (RelevanceMap Map, Func<int, int> IndexOf) ScoreBriefly(Scorer scorer, Document message, TextSpan? question)
    {
        var (words, before) = scorer.WordsBriefly(message, question ?? new TextSpan(0, message.Text.Length));
        var markup = MarkupOf(message, question);
        if (markup.Count == 0)
        {
            return (scorer.ScoreBriefly(message.Text, words), index => before + index);
        }

        // Each gap says how many words were left out before a place in the map.
        var (prose, gaps, count) = (new ProseFilter(markup), new List<(int At, int Total)>(), 0);
        var spans = words.AsSpan();
        for (var (i, leftOut) = (0, 0); i < spans.Length; i++)
        {
            if (prose.Takes(spans[i]))
            {
                if (i - count != leftOut)
                {
                    gaps.Add((count, leftOut = i - count));
                }

                spans[count++] = spans[i];
            }
        }

        return (scorer.ScoreBriefly(message.Text, words[..count]), index => before + index + gaps.FindLast(gap => gap.At <= index).Total);
    }

    /// <summary>Scores every word: those of the question among themselves, the others among themselves, and markup as zero.</summary>
    public static RelevanceMap Score(Scorer scorer, Document message, TextSpan? question)
    {
        var markup = MarkupOf(message, null);
        if (question is null && markup.Count == 0)
        {
            return scorer.Score(message.Text);
        }

        var words = scorer.WordsOf(message);
        var prose = new ProseFilter(markup);
        var maps = Enumerable.Range(0, words.Length)
            .Where(index => prose.Takes(words[index]))
            .GroupBy(index => question?.Contains(words[index].Start) == true)
            .Select(group => (scorer.Score(message.Text, [.. group.Select(index => words[index])]), group.ToArray()));
        return RelevanceMap.Join(scorer, message.Text, words, [.. maps]);
    }

    /// <summary>A question has no markup that starts outside it, so the rest of its message need not be read.</summary>
    private static List<TextSpan> MarkupOf(Document message, TextSpan? question)
    {
        var read = question is { } only ? new Document(message.Text.Slice(only).ToString()) : message;
        var markup = read.Plain.Markup();
        OpaqueWords.Find(read.Text, markup);
        markup.Sort(static (a, b) => a.Start - b.Start);
        return question is { Start: var offset } ? markup.ConvertAll(span => span with { Start = span.Start + offset }) : markup;
    }

    /// <summary>Tells the words of the prose from the others. They must come in order.</summary>
    private struct ProseFilter(List<TextSpan> markup)
    {
        private int _start;
        private int _next;

        public bool Takes(TextSpan word)
        {
            for (; _next < markup.Count && markup[_next].Start < word.End; _next++)
            {
                _start = Math.Max(_start, markup[_next].End);
            }

            return word.Start >= _start;
        }
    }
}
