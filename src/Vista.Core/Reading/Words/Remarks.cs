namespace Vista.Reading;

/// <summary>Sets aside what an answer has besides its claims: courtesies, refusals, remarks about the text, keys and code.</summary>
internal static class Remarks
{
    /// <summary>The most of a sentence that a pattern is shown.</summary>
    private const int Reach = 300;

    /// <summary>A heading may count the items below it, up to this many.</summary>
    private const int MostItems = 12;

    private const int MostSignOffWords = 8;

    private static readonly Phrasing SignOff = new("sign-off");
    private static readonly Phrasing Remark = new("remark");
    private static readonly Phrasing Refusal = new("refusal");
    private static readonly Phrasing Absence = new("absence");
    private static readonly Phrasing Mention = new("mention-of-source");
    private static readonly WordList AboutTheAnswer = new("keys-about-the-answer");
    private static readonly WordList TitleKeys = new("title-keys");
    private static readonly WordList Contrasts = new("contrasts");

    /// <summary>Marks the words, and tells whether the answer declines something.</summary>
    public static bool Mark(Prose answer)
    {
        var declines = false;
        MarkFields(answer.Words);
        foreach (var sentence in answer.Sentences)
        {
            var words = answer.Words[sentence.First..sentence.End];
            if (answer.Words.Length - sentence.First <= MostSignOffWords && Find(answer, words, SignOff) is not null)
            {
                foreach (ref var word in answer.Words[sentence.First..])
                {
                    word.Traits |= WordTraits.Aside;
                }
            }

            // A question states nothing.
            foreach (ref var word in answer.Before(sentence.End) is ['?'] or ['?', ' ' or '\n', ..] ? words : [])
            {
                word.Traits |= WordTraits.Aside;
            }

            MarkHeading(answer, sentence);
            SetAside(answer, words, Mention, everyMatch: true);
            declines |= SetAsideToTheTurn(answer, words, Refusal) | SetAsideToTheTurn(answer, words, Absence);
            for (var i = 0; i < words.Length; i++)
            {
                if (i == 0 || (words[i].Clause != words[i - 1].Clause && !words[i].Is(WordTraits.Aside)))
                {
                    SetAside(answer, words[i..], Remark, everyMatch: false);
                }
            }
        }

        return declines;
    }

    /// <summary>A key is no claim, and nor is the value of one that describes the answer itself, as "confidence" does.</summary>
    private static void MarkFields(Span<Word> words)
    {
        var ofValue = WordTraits.None;
        for (var i = 0; i < words.Length; i++)
        {
            ref var word = ref words[i];
            if (word.Is(WordTraits.Key))
            {
                ofValue = AboutTheAnswer.Has(word.Lexeme) ? WordTraits.Aside
                    : TitleKeys.Has(word.Lexeme) ? WordTraits.Heading | WordTraits.Label
                    : WordTraits.None;
            }

            word.Traits |= word.Is(WordTraits.Key | WordTraits.Code) ? WordTraits.Aside : word.Is(WordTraits.Value) ? ofValue : WordTraits.None;
        }
    }

    /// <summary>Of a heading, only the figures and the names are claims. A line of its own in title case, or a label alone, is one too.</summary>
    private static void MarkHeading(Prose answer, Sentence sentence)
    {
        var words = answer.Words[sentence.First..sentence.End];
        var (isTitleCase, isLabel, hasHeading) = (true, true, false);
        foreach (ref readonly var word in words)
        {
            isTitleCase &= !word.IsTerm || word.Is(WordTraits.Capitalized | WordTraits.HasDigit) || (hasHeading && !word.Is(WordTraits.Heading));
            (isLabel, hasHeading) = (isLabel && word.Is(WordTraits.Label), hasHeading || word.Is(WordTraits.Heading));
        }

        var isWholeLine = isLabel || (isTitleCase && sentence.First == 0 && words.Length > 1 && sentence.End < answer.Words.Length
            && answer.Before(sentence.End).StartsWith('\n'));
        foreach (ref var word in words)
        {
            if (isWholeLine || word.Is(WordTraits.Heading))
            {
                var isCount = word.Is(WordTraits.Numeral) && word.Lexeme.Value <= MostItems && word.Span.Start == words[0].Span.Start;
                var isFigure = word.Is(WordTraits.Numeral | WordTraits.HasDigit | WordTraits.Scale | WordTraits.Unit | WordTraits.Month | WordTraits.Weekday);
                var isName = word.Is(WordTraits.Capitalized)
                    && (word.Is(WordTraits.Proper) || word.Lexeme.Row < 0 || !(isTitleCase || word.Is(WordTraits.Initial)));
                word.Traits |= WordTraits.Heading | WordTraits.Label | (isName || (isFigure && !isCount) ? WordTraits.None : WordTraits.Aside);
            }
        }
    }

    private static void SetAside(Prose answer, Span<Word> words, Phrasing phrasing, bool everyMatch)
    {
        while (!words.IsEmpty && Find(answer, words, phrasing) is { } match)
        {
            for (; !words.IsEmpty && words[0].Span.Start < match.End; words = words[1..])
            {
                words[0].Traits |= words[0].Span.End > match.Start ? WordTraits.Aside : WordTraits.None;
            }

            words = everyMatch && match.Length > 0 ? words : [];
        }
    }

    /// <summary>Sets aside from the clause of a match to the end of the sentence, or to a "but" after it. Tells whether there is one.</summary>
    private static bool SetAsideToTheTurn(Prose answer, Span<Word> words, Phrasing phrasing)
    {
        if (Find(answer, words, phrasing) is not { } match)
        {
            return false;
        }

        var first = 0;
        for (var i = 1; i < words.Length && words[i].Span.Start <= match.Start; i++)
        {
            first = words[i].Clause != words[i - 1].Clause ? i : first;
        }

        for (var i = first; i < words.Length && !(words[i].Span.Start >= match.End && Contrasts.Has(words[i].Lexeme)); i++)
        {
            words[i].Traits |= WordTraits.Aside;
        }

        return true;
    }

    /// <summary>Runs a pattern on some words, with the mark after the last, or all that follows the last words of the answer.</summary>
    private static TextSpan? Find(Prose answer, ReadOnlySpan<Word> words, Phrasing phrasing)
    {
        var start = words[0].Span.Start;
        var end = Math.Min(Math.Min(start + Reach, words[^1].Span.End + 1), answer.Text.Length);
        return answer.Language[phrasing].Find(answer.Text.AsSpan(start..end)) is { } match ? match with { Start = start + match.Start } : null;
    }
}
