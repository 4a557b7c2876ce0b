namespace Vista.Stripping;

/// <summary>Protects what a word gives away: a shell command, a statement, a query, or a text to be used as it stands.</summary>
internal static class CueWords
{
    private static readonly WordList Commands = new("shell-commands");
    private static readonly WordList Statements = new("statement-words");
    private static readonly WordList Keywords = new("capital-keywords");
    private static readonly WordList Queries = new("query-verbs");
    private static readonly WordList QueryParts = new("query-parts");
    private static readonly WordList Announcers = new("literal-announcers");
    private static readonly WordList Titles = new("title-announcers");

    public static void Mark(string text, Span<Token> words)
    {
        var marker = new SpanMarker(words);
        var covered = 0;
        for (var i = 0; i < words.Length; i++)
        {
            ref readonly var word = ref words[i];
            if (!word.Is(WordKind.SpanCue) || word.Start < covered)
            {
                continue;
            }

            if (IsQuery(text, words, i))
            {
                marker.Cover(word.Start, covered = text.ParagraphEnd(word.Start), "code");
            }
            else if (OpensCommand(text, word))
            {
                marker.Cover(word.Start, covered = text.Find('\n', word.Start), "code");
            }
            else if (Announcers.Has(word.Lexeme) && text.At(word.End) == ':')
            {
                marker.Cover(word.End, covered = text.ParagraphEnd(word.End), "literal");
            }
            else if (OpensUnquotedLiteral(words, i))
            {
                marker.Cover(word.End, covered = words[Draft.EndOf(words, i, Break.StartsClause) - 1].End, "literal");
            }
        }
    }

    // "titled the end of the road", "reply with the words it is done", "Say the sky is blue".
    private static bool OpensUnquotedLiteral(ReadOnlySpan<Token> words, int index)
    {
        ref readonly var word = ref words[index];
        var announces = Titles.Has(word.Lexeme)
            || (word.Is("words") && index > 1 && words[index - 2].Is("with"))
            || (word.Is("say") && word.Is(Break.StartsClause));
        return announces && index + 1 < words.Length && !words[index + 1].Is(Break.StartsClause);
    }

    private static bool OpensCommand(string text, in Token word)
    {
        var startsLine = text.At(word.Start - 1) == '\n';
        if (word.Is(WordShape.InnerCapital))
        {
            return startsLine && Keywords.Has(word.Lexeme);
        }

        if (word.Is(WordShape.Capitalized) || !(startsLine || word.Is(Break.AfterColon)))
        {
            return false;
        }

        return Commands.Has(word.Lexeme)
            || (startsLine && Statements.Has(word.Lexeme)
                && text.AsSpan(word.Start..text.Find('\n', word.Start)).TrimEnd() is [.., ':'] or [.., ' ', 'd', 'o']);
    }

    // "select name from" and "select a.id from", but not "select the best from".
    private static bool IsQuery(string text, ReadOnlySpan<Token> words, int index)
    {
        if (!Queries.Has(words[index].Lexeme))
        {
            return false;
        }

        var reach = words[index].Is("select") ? WordInContext.Reach : 2;
        for (var i = index + 1; i < words.Length && i <= index + reach && !words[i].Is(Break.StartsParagraph); i++)
        {
            if (QueryParts.Has(words[i].Lexeme))
            {
                return true;
            }

            var isArticle = words[i].Is(WordKind.Article) && text.At(words[i].End) == ' ';
            if (i == index + 1 && isArticle && !(i + 1 < words.Length && words[i + 1].Is("from")))
            {
                return false;
            }
        }

        return false;
    }
}
