namespace Vista.Stripping;

/// <summary>Finds each word's classes, and the clauses, sentences and paragraphs that the marks between the words make.</summary>
internal static class WordReader
{
    private const WordShape Clause = WordShape.StartsClause;
    private const WordShape Sentence = Clause | WordShape.StartsSentence;
    private const WordShape Paragraph = Sentence | WordShape.StartsParagraph;

    public static void Read(string text, ReadOnlySpan<TextSpan> spans, StripLevel level, Span<Word> words)
    {
        int end = 0, clause = 0;
        var earlier = WordKind.None;
        for (var i = 0; i < spans.Length; i++)
        {
            var (start, length) = spans[i];
            ref var word = ref words[i];
            word = default;
            (word.Start, word.Length) = (start, length);
            Classify(text.AsSpan(start, length), level, ref word);

            if (i == 0 || start != end + 1 || text[end] != ' ')
            {
                word.Shape |= i == 0 ? Paragraph : ReadBreak(text.AsSpan(end, start - end), word.Is(WordShape.Capitalized));
                if (word.Is(Clause))
                {
                    clause++;
                    earlier = WordKind.None;
                }
            }

            (word.Clause, word.Earlier) = (clause, earlier);
            earlier |= word.Kind;
            end = start + length;
        }
    }

    private static void Classify(ReadOnlySpan<char> letters, StripLevel level, ref Word word)
    {
        ulong key = 0;
        var shape = WordShape.None;
        for (var i = 0; i < letters.Length; i++)
        {
            var c = letters[i];
            if (char.IsAsciiLetterLower(c))
            {
                key = (key << WordKey.BitsPerLetter) | (c & 31u);
                continue;
            }

            key = WordKey.Append(key, c);
            shape |= char.IsUpper(c) ? (i == 0 ? WordShape.Capitalized : WordShape.InnerCapital) : WordShape.None;
            shape |= char.IsAscii(c) || c == '’' ? WordShape.None : WordShape.NotAscii;
        }

        var entry = Lexicon.Find(key);
        (word.Key, word.Shape, word.Kind) = (key, shape, entry.Kind);
        word.IsListed = entry.Level != StripLevel.Off && entry.Level <= level;
        word.Kind |= char.IsNumber(letters[0]) ? WordKind.Number : word.EndsWith("n't") ? WordKind.Negation : WordKind.None;
    }

    private static WordShape ReadBreak(ReadOnlySpan<char> between, bool beforeCapital)
    {
        if (between is [' ', '"' or '“' or '`'])
        {
            return WordShape.None;
        }

        var shape = WordShape.None;
        var lineIsBlank = false;
        for (var i = 0; i < between.Length; i++)
        {
            var c = between[i];
            if (c == '\n')
            {
                // A lone line break before a small letter is only wrapping: the clause goes on.
                shape |= lineIsBlank ? Paragraph : beforeCapital || i < between.Length - 1 ? Sentence : WordShape.None;
                lineIsBlank = true;
            }
            else if (!char.IsWhiteSpace(c))
            {
                lineIsBlank = false;
                shape |= c switch
                {
                    '.' or '?' or '!' or '。' when i < between.Length - 1 => Sentence,
                    ',' => Clause | WordShape.AfterComma,
                    ':' => Clause | WordShape.AfterColon,
                    '$' or '€' or '£' or '%' or '°' or '\'' or '’' or '*' or '/' or '.' or '&' => WordShape.None,
                    _ => Clause,
                };
            }
        }

        return shape;
    }
}
