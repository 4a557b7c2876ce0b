namespace Vista.Stripping;

/// <summary>The rules for articles and fillers.</summary>
internal static class ArticleRules
{
    private static readonly WordSet Labels = new("""
        option choice variable vitamin hepatitis column row section appendix exhibit figure grade group class team point side
        case item matrix vector array list parameter argument constant coefficient integer node letter key press let where
        """);

    private static readonly WordSet Operators = new("plus minus times divided multiplied squared cubed such mod modulo");

    private static readonly WordSet TurnsAfterA = new("""
        few little lot bit while number couple single certain given second priori posteriori cappella minor major flat sharp
        """);

    private static readonly WordSet TurnsAfterThe = new("few little least more less many only next last one");
    private static readonly WordSet TurnsBeforeA = new("quite many such half what too");
    private static readonly WordSet BeforePlea = new("you someone anyone and so now then also but");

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
        var beforeVerb = next.IsPlural && !next.Is(WordShape.Capitalized) && !at[2].Is("of");
        return at.Paragraph.HasVariables || beforeVowel || beforeVerb || Operators.Has(next)
            || (next.Length == 1 && !next.Is(WordKind.Number))
            || (Labels.Has(at.Previous) && !(at.Previous.Is(WordShape.StartsSentence) && at.Previous.Is(WordKind.Command)));
    }

    /// <summary>"twice a day", "$2 a ticket", "a dozen", "6 tulips in a row", "the two".</summary>
    public static bool IsRateOrAmount(in WordInContext at)
    {
        if (at.Word.Is("the"))
        {
            return at.Next.Is(WordKind.Number) && !at[2].IsContent;
        }

        // In "a 7 day trip" the number describes the thing, and the singular still says that there is one.
        var numberDescribes = char.IsAsciiDigit(at.Text[at.Next.Start]) && at[2].IsContent && at[3].IsContent && !at[2].EndsWith("s");
        return (at.Next.Is(WordKind.Unit | WordKind.Number) && !numberDescribes)
            || at.Previous.Is(WordKind.Unit | WordKind.Number)
            || (at[-2].Is(WordKind.Number) && (at.Previous.IsContent || at.Previous.Is("of")))
            || (at[-3].Is(WordKind.Number) && (at.Previous.Is("in") || at.Previous.Is("on")));
    }

    /// <summary>"a few" is not "few", nor "the next day" "next day".</summary>
    public static bool ChangesNextWord(in WordInContext at) =>
        at.Word.Is("the")
            ? TurnsAfterThe.Has(at.Next) || (at.Next.Is("other") && !at[2].IsContent)
                || (at.Next.Is("most") && (!at[2].IsContent || at[2].EndsWith("s") || at[2].Is("people")))
            : TurnsAfterA.Has(at.Next) || TurnsBeforeA.Has(at.Previous) || at[2].Is("many") || at[2].Is("deal");

    /// <summary>"hard to please", "speak kindly to them", "what it actually costs".</summary>
    public static bool IsFillerWithMeaning(in WordInContext at) =>
        at.Word.Is("please") || at.Word.Is("kindly")
            ? (at.Previous.Exists && !BeforePlea.Has(at.Previous)) || at.Next.Is(WordKind.Article | WordKind.Possessive | WordKind.Pronoun)
            : at.Word.Follows(WordKind.Question | WordKind.Condition) || at.Previous.Is(WordKind.Number);
}
