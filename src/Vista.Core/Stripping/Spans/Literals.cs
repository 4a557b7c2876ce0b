namespace Vista.Stripping;

/// <summary>Protects unquoted text that is meant as it stands: labels, fixed replies, commands, and who the model is.</summary>
internal static class Literals
{
    public const string RuleName = "literal";

    private static readonly WordList Cues = new("literal-cues");
    private static readonly WordList IdentityCues = new("identity-cues");
    private static readonly WordList ReplyOpeners = new("reply-openers");
    private static readonly Phrasing OpensLiteral = new("opens-literal");
    private static readonly Phrasing OpensChoice = new("opens-choice");
    private static readonly Phrasing StatesIdentity = new("states-identity");

    public static void Mark(Draft draft)
    {
        var words = draft.Words;
        for (var i = 0; i < words.Length; i++)
        {
            ref readonly var word = ref words[i];
            if (word.Is(Break.StartsClause) && word.Is(WordShape.Capitalized) && IdentityCues.Has(word.Lexeme)
                && draft.MatchAt(i, StatesIdentity) is not null)
            {
                i = Keep(words, i, word.Start, Draft.EndOf(words, i, Break.StartsSentence), "identity");
            }
            else if (!Cues.Has(word.Lexeme))
            {
                continue;
            }
            else if (draft.MatchAt(i, OpensChoice) is { } labels)
            {
                i = Keep(words, i, labels, EndOfLiteral(draft, i), "label");
            }
            else if (draft.MatchAt(i, OpensLiteral) is { } literal)
            {
                i = Keep(words, i, literal, EndOfLiteral(draft, i), RuleName);
            }
        }
    }

    /// <summary>Gives the index past its sentence, the list that this announces, or the sentences with which a reply goes on.</summary>
    private static int EndOfLiteral(Draft draft, int cue)
    {
        var (text, end) = (draft.Text, Draft.EndOf(draft.Words, cue, Break.StartsSentence));
        var words = draft.Words;
        if (end < words.Length && text.AsSpan(words[end - 1].End..words[end].Start).Contains(':'))
        {
            return Draft.EndOf(words, end, Break.StartsParagraph);
        }

        while (end < words.Length && !words[end].Is(Break.StartsParagraph)
            && (ReplyOpeners.Has(words[end].Lexeme) || Options.OpensItem(text, words, end)))
        {
            end = Draft.EndOf(words, end, Break.StartsSentence);
        }

        return end;
    }

    /// <summary>Keeps the words from an offset up to an index, and gives the index of the last.</summary>
    private static int Keep(Span<Token> words, int cue, int from, int end, string rule)
    {
        new SpanMarker(words[cue..end]).Cover(from, words[end - 1].End, rule);
        return end - 1;
    }
}
