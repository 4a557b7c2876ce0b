namespace Vista.Stripping;

/// <summary>Recognizes a translation that is asked for by naming a language: "into French", "say it in French", "the French for".</summary>
internal static class TargetLanguage
{
    public static readonly WordList Names = new("language-names");
    private static readonly WordList FollowsName = new("follows-language");
    private static readonly WordList Renders = new("renders");
    private static readonly WordList PointsAtText = new("points-at-text");

    public static bool IsNamedAt(string text, ReadOnlySpan<Token> words, int index)
    {
        if (!Names.Has(words[index].Lexeme))
        {
            return false;
        }

        var before = index > 0 && !words[index].Is(Break.StartsClause) ? words[index - 1] : default;
        var afterInOrTo = before.Is("in") || before.Is("to");
        var isLabel = text.At(words[index].End) == ':' && (afterInOrTo || !before.Exists);
        return isLabel
            || before.Is("into")
            || (index + 1 < words.Length && !words[index + 1].Is(Break.StartsClause) && FollowsName.Has(words[index + 1].Lexeme))
            || (afterInOrTo && FollowsRequest(words, index - 1));
    }

    private static bool FollowsRequest(ReadOnlySpan<Token> words, int preposition)
    {
        for (var i = preposition; i > preposition - WordInContext.Reach && !words[i].Is(Break.StartsSentence); i--)
        {
            ref readonly var earlier = ref words[i - 1];
            if (Renders.Has(earlier.Lexeme) || (i == preposition && (PointsAtText.Has(earlier.Lexeme) || Names.Has(earlier.Lexeme))))
            {
                return true;
            }
        }

        return false;
    }
}
