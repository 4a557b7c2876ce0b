namespace Vista.Stripping;

/// <summary>The rules for prepositions. "from", "by", "into", "before" and their like are on no list.</summary>
internal static class PrepositionRules
{
    private static readonly WordList TakesParticle = new("takes-particle");
    private static readonly WordList BindsOf = new("binds-of");
    private static readonly WordList BindsNext = new("binds-preposition");
    private static readonly WordList HasTopic = new("has-topic");
    private static readonly WordList HasPurpose = new("has-purpose");
    private static readonly WordList Distributes = new("distributes");

    /// <summary>"put it in the box", "log in", "turn on", "out of".</summary>
    public static bool GivesDirection(in WordInContext at) =>
        (at.Next.Is(WordKind.Preposition) && !at.Word.Is("with"))
        || at.Next.Is(WordKind.Connective | WordKind.Alternative | WordKind.Condition | WordKind.Copula)
        || at.Previous.Is(WordKind.Preposition | WordKind.Alternative | WordKind.Connective)
        || (!at.Word.Is("of")
            && (at.Word.Follows(WordKind.Motion) || TakesParticle.Has(at.Previous.Lexeme) || at.Previous.Is(WordKind.Pronoun)));

    /// <summary>"in May", "on the third day", "at noon".</summary>
    public static bool GivesTime(in WordInContext at) =>
        at.Sentence.Has(WordKind.Time) && !at.Word.Is("of") && at.Near(WordKind.Time, 1, 4);

    /// <summary>"half of", "most of", "5 in", "in 2020", "at least".</summary>
    public static bool GivesAmount(in WordInContext at)
    {
        var afterAmount = at.Previous.Is(WordKind.Number | WordKind.Comparison | WordKind.Quantifier);
        if (at.Word.Is("of"))
        {
            return (afterAmount && !Distributes.Has(at.Previous.Lexeme))
                || (at.Right.Is(WordKind.Number) && at.Near(WordKind.Number | WordKind.Quantifier, -2, -1));
        }

        var beforeAmount = at.Right.Is(WordKind.Number | WordKind.Comparison) || (at.Next.Is(WordKind.Quantifier) && !at[2].IsContent)
            || at.Next.Is("each") || at.Next.Is("every");
        return afterAmount || (beforeAmount && !at.Word.Is("with"));
    }

    /// <summary>"instead of", "in order", "on top", "in which".</summary>
    public static bool IsInSetPhrase(in WordInContext at) =>
        at.Next.Is(WordKind.Question | WordKind.Pronoun)
        || (at.Word.Is("of") ? BindsOf.Has(at.Previous.Lexeme) || at.Next.Is("course") : BindsNext.Has(at.Next.Lexeme));

    /// <summary>Four that mean many things go only as in "poem about", "recipe for", "poem with 4" and "act as a".</summary>
    public static bool HasOwnMeaning(in WordInContext at) =>
        at.Word.Is("with") ? !AddsParts(at)
        : at.Word.Is("for") ? !AddsPurpose(at)
        : at.Word.Is("as") ? !at.Previous.Is("act") || !at.Next.Is(WordKind.Article)
        : at.Word.Is("about") && (!HasTopic.Has(at.Previous.Lexeme) || at.Right.Is(WordShape.Capitalized));

    /// <summary>"the father of Ann" must not become "father Ann".</summary>
    public static bool RelatesPeople(in WordInContext at) => at.Word.Is("of") && at.Previous.Is(WordKind.Person);

    private static bool AddsParts(in WordInContext at) =>
        (at.Next.Is(WordKind.Number) || at.Next.Is("exactly") || at[2].Is("least"))
        && FollowsNoun(at)
        && at.Word.Follows(WordKind.Command)
        && !at.Near(WordKind.Person, 2, 3)
        && !at.Sentence.Has(WordKind.Pairing | WordKind.Alternative);

    private static bool AddsPurpose(in WordInContext at) => at.Next.EndsWith("ing") && !at.Next.EndsWith("thing")
        ? at[2].Exists && (FollowsNoun(at) || HasPurpose.Has(at.Previous.Lexeme))
        : HasPurpose.Has(at.Previous.Lexeme) && !MayBeRecipient(at);

    private static bool MayBeRecipient(in WordInContext at) =>
        at.Next.Is("the") || at.Next.Is(WordKind.Possessive) || at.Next.IsPlural
        || at.Near(WordKind.Person, 1, 4) || at.Right.Is(WordShape.Capitalized);

    private static bool FollowsNoun(in WordInContext at) => at.Previous.IsContent && at.Near(WordKind.Article, -3, -2);
}
