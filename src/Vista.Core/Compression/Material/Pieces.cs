namespace Vista.Compression;

/// <summary>Groups a passage's sentences for the ranking, which was fitted on passages of a paragraph each.</summary>
internal static class Pieces
{
    /// <summary>A passage with more sentences is a page.</summary>
    private const int MostOfPassage = 14;

    /// <summary>A page is parted where a line starts, once a piece has so many tokens, and anywhere after so many sentences.</summary>
    private const int FewestTokens = 40, MostSentences = 6;

    private const int MostSubjectTerms = 6, MostTitleTerms = 16;

    /// <summary>Adds the pieces of the context's last passage.</summary>
    public static void Add(Context context, string title)
    {
        title = HtmlEntities.Decode(title).Text;
        var name = title.AsSpan().IndexOfAny("(,|") is > 0 and var note ? title[..note] : title;
        var (passage, terms, quoted) = (context.Passages[^1], TermsOf(context, title), context.Phrases.ShareOf(name));
        var subject = name.Length < title.Length ? TermsOf(context, name) : terms;
        for (int first = passage.First, end; first < passage.End; first = end)
        {
            end = passage.End - passage.First <= MostOfPassage ? passage.End : EndOfParagraph(context.Candidates, passage, first);
            context.Add(new Piece(context.Passages.Count - 1, first, end)
            {
                Title = terms,
                Subject = subject.Length > 0 && first == passage.First ? subject : OpeningName(context, first),
                TitleQuoted = quoted,
            });
        }
    }

    private static int EndOfParagraph(List<Candidate> candidates, Cuttable passage, int first)
    {
        var (end, tokens) = (first + 1, candidates[first].Tokens);
        for (; end < Math.Min(passage.End, first + MostSentences); tokens += candidates[end++].Tokens)
        {
            if (tokens >= FewestTokens
                && passage.Origin.Document.Text.AsSpan(candidates[end - 1].Span.End..candidates[end].Span.Start).Contains('\n'))
            {
                break;
            }
        }

        return end;
    }

    private static int[] TermsOf(Context context, ReadOnlySpan<char> title)
    {
        List<int> terms = [];
        context.Terms.Read(title, terms);
        return [.. terms.Take(MostTitleTerms)];
    }

    private static int[] OpeningName(Context context, int candidate)
    {
        var words = context.WordsOf(candidate);
        var length = 0;
        while (length < Math.Min(words.Length, MostSubjectTerms) && context.Terms.All[words[length]].IsName)
        {
            length++;
        }

        return [.. words[..length]];
    }
}
