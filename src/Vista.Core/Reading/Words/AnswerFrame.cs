namespace Vista.Reading;

/// <summary>Sets aside the words that only give an answer its shape: keys, code, and most of a heading.</summary>
internal static class AnswerFrame
{
    /// <summary>A heading may count the items below it, up to this many.</summary>
    private const int MostItems = 12;

    private const WordTraits OfFigures =
        WordTraits.Numeral | WordTraits.HasDigit | WordTraits.Scale | WordTraits.Unit | WordTraits.Month | WordTraits.Weekday;

    private static readonly WordList AboutTheAnswer = new("keys-about-the-answer");
    private static readonly WordList TitleKeys = new("title-keys");

    public static void Mark(Prose answer)
    {
        MarkFields(answer.Words);
        answer.Sentences.ForEach(sentence => MarkHeading(answer, sentence));
    }

    /// <summary>A key is no claim, and nor is the value of one that describes the answer itself, as "confidence" does.</summary>
    private static void MarkFields(Span<Word> words)
    {
        var ofValue = WordTraits.None;
        foreach (ref var word in words)
        {
            if (word.Is(WordTraits.Key))
            {
                ofValue = AboutTheAnswer.Has(word.Lexeme) ? WordTraits.Aside
                    : TitleKeys.Has(word.Lexeme) ? WordTraits.Heading | WordTraits.Label
                    : WordTraits.None;
            }

            word.Traits |= word.Is(WordTraits.Key | WordTraits.Code)
                ? WordTraits.Aside
                : word.Is(WordTraits.Value) ? ofValue : WordTraits.None;
        }
    }

    /// <summary>
    /// Of a heading, only the figures and the names are claims. A first line in title case, or a label alone, is one too.
    /// </summary>
    private static void MarkHeading(Prose answer, Sentence sentence)
    {
        var words = answer.Words[sentence.First..sentence.End];
        var (isTitleCase, isLabel) = (true, true);
        foreach (ref readonly var word in words)
        {
            isTitleCase &= !word.IsTerm || word.Is(WordTraits.Capitalized | WordTraits.HasDigit);
            isLabel &= word.Is(WordTraits.Label);
        }

        var isTitle = isTitleCase && sentence is { First: 0, Length: > 1 } && sentence.End < answer.Words.Length
            && answer.Before(sentence.End).StartsWith('\n');
        for (var i = 0; i < words.Length; i++)
        {
            ref var word = ref words[i];
            if (isLabel || isTitle || word.Is(WordTraits.Heading))
            {
                var isCount = i == 0 && word.Is(WordTraits.Numeral) && word.Lexeme.Value <= MostItems;
                var isName = word.Is(WordTraits.Capitalized)
                    && (word.Is(WordTraits.Proper) || IsUnknown(word.Lexeme) || !(isTitleCase || word.Is(WordTraits.Initial)));
                word.Traits |= WordTraits.Heading | WordTraits.Label | (isName || (word.Is(OfFigures) && !isCount) ? 0 : WordTraits.Aside);
            }
        }
    }

    private static bool IsUnknown(Lexeme word) => word is { Row: < 0, PartOfSpeech: PartOfSpeech.Unknown };
}
