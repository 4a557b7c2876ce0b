namespace Vista.Stripping;

/// <summary>The rules for articles and fillers.</summary>
internal static class ArticleRules
{
    private static readonly WordSet Labels = new("""
        option choice variable vitamin hepatitis column row section appendix exhibit figure grade group class team point side
        case item matrix vector array list parameter argument constant coefficient integer node letter key press let where
        """);

    private static readonly WordSet TurnsAfterA = new("""
        few little lot bit while number couple single good great certain given second priori posteriori cappella minor major flat sharp
        """);

    private static readonly WordSet TurnsAfterThe = new("few little most least more less many same other only next last one rest former latter");
    private static readonly WordSet TurnsBeforeA = new("quite many such half what too");
    private static readonly WordSet BeforePlea = new("you someone anyone and so now then also but");

    /// <summary>Tells whether a paragraph has a lone "b", so that its "a" may be a name too.</summary>
    public static bool HasVariables(string text, ReadOnlySpan<Word> paragraph)
    {
        foreach (ref readonly var word in paragraph)
        {
            if (word.Length == 1 && text[word.Start] is 'b' or 'B' && (word.Start == 0 || text[word.Start - 1] is not ('.' or '-')))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>"let a be", "option a", "a equals 3", "A takes longer": an article needs a noun after it.</summary>
    public static bool IsVariable(in WordInContext at)
    {
        ref readonly var next = ref at.Next;
        if (next.Is(WordKind.Grammatical))
        {
            return true;
        }

        if (at.Word.Length > 1)
        {
            return false;
        }

        var beforeVowel = at.Text[next.Start] is 'a' or 'e' or 'i' or 'o';
        var beforeVerb = next.EndsWith("s") && !next.EndsWith("ss") && !next.EndsWith("us") && !next.EndsWith("'s");
        return at.Facts.HasVariables || beforeVowel || beforeVerb || next.Length == 1
            || (Labels.Has(at.Previous) && !(at.Previous.Is(WordShape.StartsSentence) && at.Previous.Is(WordKind.Command)));
    }

    /// <summary>"twice a day", "$2 a ticket", "a dozen", "an hour".</summary>
    public static bool IsRateOrAmount(in WordInContext at) =>
        !at.Word.Is("the")
        && (at.Next.Is(WordKind.Unit | WordKind.Number)
            || at.Previous.Is(WordKind.Unit | WordKind.Number)
            || (at[-2].Is(WordKind.Number) && at.Previous.IsContent));

    /// <summary>"a few" is not "few", nor "the next day" "next day".</summary>
    public static bool ChangesNextWord(in WordInContext at) =>
        at.Word.Is("the") ? TurnsAfterThe.Has(at.Next) : TurnsAfterA.Has(at.Next) || TurnsBeforeA.Has(at.Previous);

    /// <summary>"hard to please", "speak kindly to them", "what it actually costs".</summary>
    public static bool IsFillerWithMeaning(in WordInContext at) =>
        at.Word.Is("please") || at.Word.Is("kindly")
            ? (at.Previous.Exists && !BeforePlea.Has(at.Previous)) || at.Next.Is(WordKind.Article | WordKind.Possessive | WordKind.Pronoun)
            : at.Word.Follows(WordKind.Question | WordKind.Condition) || at.Previous.Is(WordKind.Number);
}
