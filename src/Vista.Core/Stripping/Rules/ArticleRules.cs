namespace Vista.Stripping;

/// <summary>The rules for articles and fillers.</summary>
internal static class ArticleRules
{
    private static readonly WordList Labels = new("variable-labels");
    private static readonly WordList Operators = new("operators");
    private static readonly WordList TurnsAfterA = new("turns-after-a");
    private static readonly WordList TurnsAfterThe = new("turns-after-the");
    private static readonly WordList TurnsBeforeA = new("turns-before-a");
    private static readonly WordList BeforePlea = new("before-plea");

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
        return at.Paragraph.HasVariables || beforeVowel || beforeVerb || Operators.Has(next.Lexeme)
            || (next.Length == 1 && !next.Is(WordKind.Number))
            || (Labels.Has(at.Previous.Lexeme) && !(at.Previous.Is(Break.StartsSentence) && at.Previous.Is(WordKind.Command)));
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
            ? TurnsAfterThe.Has(at.Next.Lexeme) || (at.Next.Is("other") && !at[2].IsContent)
                || (at.Next.Is("most") && (!at[2].IsContent || at[2].EndsWith("s") || at[2].Is("people")))
            : TurnsAfterA.Has(at.Next.Lexeme) || TurnsBeforeA.Has(at.Previous.Lexeme) || at[2].Is("many") || at[2].Is("deal");

    /// <summary>"hard to please", "speak kindly to them", "what it actually costs".</summary>
    public static bool IsFillerWithMeaning(in WordInContext at) =>
        at.Word.Is("please") || at.Word.Is("kindly")
            ? (at.Previous.Exists && !BeforePlea.Has(at.Previous.Lexeme))
                || at.Next.Is(WordKind.Article | WordKind.Possessive | WordKind.Pronoun)
            : at.Word.Follows(WordKind.Question | WordKind.Condition) || at.Previous.Is(WordKind.Number);
}
