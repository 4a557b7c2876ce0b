namespace Vista.Stripping;

/// <summary>Protects what a word gives away: a shell command, a statement, a query, or a text to be used as it stands.</summary>
internal static class CueWords
{
    private static readonly WordSet Commands = new("""
        sudo git npm npx yarn pip pip3 apt apt-get brew docker kubectl helm curl wget ssh scp grep sed awk echo printf cd ls mkdir rm mv cp
        chmod chown tar cargo dotnet def elif const var func fn import export return assert raise lambda puts println
        """);

    // These open sentences too, so they count only on a line that ends as code does.
    private static readonly WordSet Statements = new("for if while class with else try except case");

    // These count in capitals: Dockerfiles, SQL, batch files, HTTP.
    private static readonly WordSet Keywords = new("run cmd env copy label from where join having select rem echo get post put");

    private static readonly WordSet Queries = new("select insert update delete create alter drop");
    private static readonly WordSet QueryParts = new("from into set table view index");

    private static readonly WordSet Announcers = new("""
        phrase sentence string title subject headline slogan caption password passphrase message exactly say says saying
        titled entitled called named error warning query quote with like reads as example format template
        only answer reply respond output print words
        """);

    private static readonly WordSet Titles = new("titled entitled phrase passphrase password");

    /// <summary>Gets the words at which <see cref="Mark"/> looks closer.</summary>
    public static IEnumerable<ulong> Cues => [.. Commands.Keys, .. Statements.Keys, .. Keywords.Keys, .. Queries.Keys, .. Announcers.Keys];

    public static void Mark(string text, Span<Word> words)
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
            else if (Announcers.Has(word) && text.At(word.End) == ':')
            {
                marker.Cover(word.End, covered = text.ParagraphEnd(word.End), "literal");
            }
            else if (OpensUnquotedLiteral(words, i))
            {
                marker.Cover(word.End, covered = words[Passage.EndOf(words, i, WordShape.StartsClause) - 1].End, "literal");
            }
        }
    }

    // "titled the end of the road", "reply with the words it is done", "Say the sky is blue".
    private static bool OpensUnquotedLiteral(ReadOnlySpan<Word> words, int index)
    {
        ref readonly var word = ref words[index];
        var announces = Titles.Has(word)
            || (word.Is("words") && index > 1 && words[index - 2].Is("with"))
            || (word.Is("say") && word.Is(WordShape.StartsClause));
        return announces && index + 1 < words.Length && !words[index + 1].Is(WordShape.StartsClause);
    }

    private static bool OpensCommand(string text, in Word word)
    {
        var startsLine = text.At(word.Start - 1) == '\n';
        if (word.Is(WordShape.InnerCapital))
        {
            return startsLine && Keywords.Has(word);
        }

        if (word.Is(WordShape.Capitalized) || !(startsLine || word.Is(WordShape.AfterColon)))
        {
            return false;
        }

        return Commands.Has(word)
            || (startsLine && Statements.Has(word)
                && text.AsSpan(word.Start..text.Find('\n', word.Start)).TrimEnd() is [.., ':'] or [.., ' ', 'd', 'o']);
    }

    // "select name from" and "select a.id from", but not "select the best from".
    private static bool IsQuery(string text, ReadOnlySpan<Word> words, int index)
    {
        if (!Queries.Has(words[index]))
        {
            return false;
        }

        var reach = words[index].Is("select") ? WordInContext.Reach : 2;
        for (var i = index + 1; i < words.Length && i <= index + reach && !words[i].Is(WordShape.StartsParagraph); i++)
        {
            if (QueryParts.Has(words[i]))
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
