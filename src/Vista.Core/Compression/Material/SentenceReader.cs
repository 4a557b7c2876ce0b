using Vista.Prompts;

namespace Vista.Compression;

/// <summary>Splits a passage into the sentences that may be cut.</summary>
internal sealed class SentenceReader(Context context, TokenRuler ruler)
{
    /// <summary>Fewer words are a fragment, such as "Yes." or a list's number, and go with what follows.</summary>
    private const int FewestWords = 3;

    /// <summary>
    /// Text without full stops, such as a transcript, is parted at a clause after so many words, and anywhere after twice as many.
    /// </summary>
    private const int MostWords = 100;

    private static readonly WordList BackReferences = new("back-references");

    /// <param name="origin">The text.</param>
    /// <param name="passage">The passage.</param>
    /// <param name="title">Its title, or "".</param>
    /// <param name="verbatim">What must stay of it, in order.</param>
    public void Read(Origin origin, Passage passage, string title, List<TextSpan> verbatim)
    {
        if (!Readability.IsNative(origin.Document, passage.Body))
        {
            context.ForeignLength += passage.Body.Length;
            return;
        }

        var (first, from) = (context.Candidates.Count, passage.Body.Start);
        foreach (var span in verbatim)
        {
            ReadSentences(origin, from, Math.Min(span.Start, passage.Body.End));
            from = Math.Max(from, span.End);
        }

        ReadSentences(origin, from, passage.Body.End);
        if (context.Candidates.Count > first)
        {
            Add(origin, passage.Span, first, isRemovable: verbatim.Count == 0);
            Pieces.Add(context, title);
        }
    }

    private void Add(Origin origin, TextSpan span, int first, bool isRemovable)
    {
        var before = context.Passages is [.., var last] && last.Origin == origin && last.Span.End <= span.Start ? last.Span.End : -1;
        var adjoins = before >= 0 && origin.Document.Text.AsSpan(before..span.Start).Trim(" \t\r\n-=*_").IsEmpty;
        var labelTokens = ruler.In(origin.InMessage(TextSpan.Between(adjoins ? before : span.Start, span.End)));
        for (var i = first; i < context.Candidates.Count; i++)
        {
            labelTokens -= context.Candidates[i].Tokens;
        }

        context.Passages.Add(new Cuttable(origin, span, first, context.Candidates.Count)
        {
            IsRemovable = isRemovable,
            LabelTokens = isRemovable ? Math.Max(0, labelTokens) : 0,
            Adjoins = adjoins,
        });
    }

    private void ReadSentences(Origin origin, int from, int to)
    {
        if (from >= to)
        {
            return;
        }

        var document = origin.Document;
        var (text, spans, lexemes, breaks) = (document.Text, document.Spans, document.Lexemes, document.Breaks);
        var (first, count) = SortedSpans.RangeOf(spans, TextSpan.Between(from, to)).GetOffsetAndLength(spans.Length);
        var (opening, last, words, firstTerm, adjoins) = (0, 0, 0, context.Words.Count, false);
        var (tag, pending, phrases) = (NextTag(text, from, to), Break.None, 0u);
        for (var i = first; i < first + count; i++)
        {
            pending |= breaks[i];
            while (tag.End <= spans[i].Start)
            {
                tag = NextTag(text, tag.End, to);
            }

            if (spans[i].Start >= tag.Start || spans[i].Start < from || spans[i].End > to)
            {
                continue;
            }

            if (words >= FewestWords && Ends(pending, words))
            {
                Close(spans[i].Start);
            }

            phrases |= words > 0 ? context.Phrases.Find(lexemes[last], lexemes[i]) : 0;
            (opening, last, pending) = (words++ == 0 ? i : opening, i, Break.None);
            context.Terms.Add(lexemes[i], text.Slice(spans[i]), context.Words);
        }

        if (words > 0)
        {
            Close(to);
        }

        void Close(int limit)
        {
            limit = text.AsSpan(spans[last].End..limit).IndexOf('<') is >= 0 and var offset ? spans[last].End + offset : limit;
            var end = Sentences.EndWithin(text, spans[last].End, limit);
            var span = text.Trim(TextSpan.Between(from + text.AsSpan(from..spans[opening].Start).LastIndexOf('\n') + 1, end));
            var tokens = ruler.In(origin.InMessage(TextSpan.Between(from, span.End)));
            var refersBack = BackReferences.Has(lexemes[opening]);
            context.Candidates.Add(new(span, firstTerm..context.Words.Count, Math.Max(1, tokens), refersBack, adjoins)
            {
                Phrases = phrases,
            });
            (from, words, firstTerm, adjoins, phrases) = (span.End, 0, context.Words.Count, true, 0);
        }
    }

    private static bool Ends(Break before, int words) =>
        (before & (words < MostWords ? Break.StartsSentence : Break.StartsClause)) != 0 || words >= 2 * MostWords;

    /// <summary>Gives an empty span past the end when there is none.</summary>
    private static TextSpan NextTag(string text, int from, int to)
    {
        for (; from < to && text.AsSpan(from..to).IndexOf('<') is >= 0 and var offset; from += offset + 1)
        {
            if (Tag.At(text, from + offset) is { } tag)
            {
                return tag.Span;
            }
        }

        return new TextSpan(int.MaxValue, 0);
    }
}
