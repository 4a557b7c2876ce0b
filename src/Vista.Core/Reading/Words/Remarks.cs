namespace Vista.Reading;

/// <summary>Sets aside what an answer says besides its claims: courtesies, questions, refusals and remarks about the text.</summary>
internal static class Remarks
{
    /// <summary>The most of a sentence that a pattern is shown.</summary>
    private const int Reach = 300;

    private const int MostSignOffWords = 8;

    private static readonly Phrasing SignOff = new("sign-off");
    private static readonly Phrasing Remark = new("remark");
    private static readonly Phrasing Refusal = new("refusal");
    private static readonly Phrasing Absence = new("absence");
    private static readonly Phrasing Mention = new("mention-of-source");

    // A pattern takes longer than all else that is done with a sentence, so it is run only where one of its cues stands.
    private static readonly WordList RemarkOpeners = new("remark-openers");
    private static readonly WordList RefusalCues = new("refusal-cues");
    private static readonly WordList AbsenceCues = new("absence-cues");
    private static readonly WordList MentionCues = new("mention-cues");
    private static readonly WordList Contrasts = new("contrasts");

    /// <summary>Marks the words, and tells whether the answer declines something.</summary>
    public static bool Mark(Prose answer)
    {
        var declines = false;
        foreach (var sentence in answer.Sentences)
        {
            var words = answer.Words[sentence.First..sentence.End];
            if (answer.Words.Length - sentence.First <= MostSignOffWords && Find(answer, words, SignOff) is not null)
            {
                SetAside(answer.Words[sentence.First..]);
            }
            else if (answer.Before(sentence.End) is ['?'] or ['?', ' ' or '\n', ..])
            {
                SetAside(words);
            }

            for (var rest = HasAny(words, MentionCues) ? words : []; !rest.IsEmpty
                && Find(answer, rest, Mention) is { Length: > 0 } mention;)
            {
                rest = SetAside(rest, mention);
            }

            var isNegative = HasAny(words, WordTraits.Negator | WordTraits.Doubt);
            declines |= HasAny(words, RefusalCues) && SetAsideToTheTurn(answer, words, Refusal);
            declines |= isNegative && (words.Length <= MostSignOffWords || HasAny(words, AbsenceCues))
                && SetAsideToTheTurn(answer, words, Absence);
            SetAsideOpeners(answer, words);
        }

        return declines;
    }

    private static void SetAsideOpeners(Prose answer, Span<Word> words)
    {
        for (var i = 0; i < words.Length; i++)
        {
            var opensClause = i == 0 || (words[i].Clause != words[i - 1].Clause && !words[i].Is(WordTraits.Aside));
            if (opensClause && RemarkOpeners.Has(words[i].Lexeme) && Find(answer, words[i..], Remark) is { } remark)
            {
                SetAside(words[i..], remark);
            }
        }
    }

    /// <summary>
    /// Sets aside from the clause of a match to the end of the sentence, or to a "but" after it. Tells whether there is one.
    /// </summary>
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

    private static void SetAside(Span<Word> words) => SetAside(words, new TextSpan(0, int.MaxValue));

    /// <summary>Sets aside the words that a match touches, and gives those after it.</summary>
    private static Span<Word> SetAside(Span<Word> words, TextSpan match)
    {
        for (; !words.IsEmpty && words[0].Span.Start < match.End; words = words[1..])
        {
            words[0].Traits |= words[0].Span.End > match.Start ? WordTraits.Aside : WordTraits.None;
        }

        return words;
    }

    /// <summary>Runs a pattern on some words, with the mark after the last.</summary>
    private static TextSpan? Find(Prose answer, ReadOnlySpan<Word> words, Phrasing phrasing)
    {
        var start = words[0].Span.Start;
        var end = Math.Min(Math.Min(start + Reach, words[^1].Span.End + 1), answer.Text.Length);
        return answer.Language[phrasing].Find(answer.Text.AsSpan(start..end)) is { } match
            ? match with { Start = start + match.Start }
            : null;
    }

    private static bool HasAny(ReadOnlySpan<Word> words, WordList cues)
    {
        var has = false;
        foreach (ref readonly var word in words)
        {
            has |= cues.Has(word.Lexeme);
        }

        return has;
    }

    private static bool HasAny(ReadOnlySpan<Word> words, WordTraits traits)
    {
        var has = false;
        foreach (ref readonly var word in words)
        {
            has |= word.Is(traits);
        }

        return has;
    }
}
