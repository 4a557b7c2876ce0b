namespace Vista.Stripping;

/// <summary>Recognizes a translation that is asked for by naming a language: "into French", "say it in French", "the French for".</summary>
internal static class TargetLanguage
{
    public static readonly WordSet Names = new("""
        english french spanish german italian portuguese dutch russian chinese mandarin cantonese japanese korean arabic hindi
        bengali urdu turkish polish czech swedish norwegian danish finnish greek hebrew latin thai vietnamese indonesian ukrainian
        romanian hungarian persian farsi swahili tagalog tamil welsh irish catalan morse braille
        """);

    private static readonly WordSet FollowsName = new("version equivalent for please");
    private static readonly WordSet Renders = new("say said mean means put render express convert turn change");
    private static readonly WordSet PointsAtText = new("this that it following above below text sentence phrase paragraph passage message");

    public static bool IsNamedAt(string text, ReadOnlySpan<Word> words, int index)
    {
        if (!Names.Has(words[index]))
        {
            return false;
        }

        var before = index > 0 && !words[index].Is(WordShape.StartsClause) ? words[index - 1] : default;
        var afterInOrTo = before.Is("in") || before.Is("to");
        var isLabel = text.At(words[index].End) == ':' && (afterInOrTo || !before.Exists);
        return isLabel
            || before.Is("into")
            || (index + 1 < words.Length && !words[index + 1].Is(WordShape.StartsClause) && FollowsName.Has(words[index + 1]))
            || (afterInOrTo && FollowsRequest(words, index - 1));
    }

    private static bool FollowsRequest(ReadOnlySpan<Word> words, int preposition)
    {
        for (var i = preposition; i > preposition - WordInContext.Reach && !words[i].Is(WordShape.StartsSentence); i--)
        {
            ref readonly var earlier = ref words[i - 1];
            if (Renders.Has(earlier) || (i == preposition && (PointsAtText.Has(earlier) || Names.Has(earlier))))
            {
                return true;
            }
        }

        return false;
    }
}
