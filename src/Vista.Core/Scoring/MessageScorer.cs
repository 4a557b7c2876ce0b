namespace Vista.Scoring;

/// <summary>Scores a message of a prompt. Unlike a bare text, it has markup, which is left out, and may have a question to lead with.</summary>
internal static class MessageScorer
{
    /// <summary>Scores the words of the prose within a stretch, as if they were the whole text. The map holds as briefly as its scorer says.</summary>
    /// <returns>The map, and each of its words' index among all those of the message.</returns>
    public static (RelevanceMap Map, Func<int, int> IndexOf) ScoreBriefly(Scorer scorer, Document message, TextSpan? question)
    {
        var markup = MarkupOf(message, question);
        if (question is null && markup.Count == 0)
        {
            return (scorer.ScoreBriefly(message.Text), static index => index);
        }

        var words = scorer.WordsOf(message);
        var indexes = Prose(words, markup, question ?? new TextSpan(0, message.Text.Length));
        return (scorer.ScoreBriefly(message.Text, indexes.ConvertAll(index => words[index]).ToArray()), index => indexes[index]);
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
        var byPlace = Prose(words, markup, new TextSpan(0, message.Text.Length)).ToLookup(index => question?.Contains(words[index].Start) == true);
        return RelevanceMap.Join(
            scorer, message.Text, words, [.. byPlace.Select(group => (scorer.Score(message.Text, [.. group.Select(index => words[index])]), group.ToArray()))]);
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

    private static List<int> Prose(TextSpan[] words, List<TextSpan> markup, TextSpan within)
    {
        var (indexes, next, markupEnd) = (new List<int>(), 0, 0);
        for (var i = 0; i < words.Length && words[i].Start < within.End; i++)
        {
            for (; next < markup.Count && markup[next].Start < words[i].End; next++)
            {
                markupEnd = Math.Max(markupEnd, markup[next].End);
            }

            if (words[i].Start >= Math.Max(within.Start, markupEnd))
            {
                indexes.Add(i);
            }
        }

        return indexes;
    }
}
