namespace Vista.Stripping;

/// <summary>The rules for "of", "in", "on", "at", "to" and "about". The other prepositions are on no list.</summary>
internal static class PrepositionRules
{
    private static readonly WordSet TakesInfinitive = new("""
        how want wants wanted need needs needed like try tries trying able decide decides decided plans planning hoping sure
        """);

    private static readonly WordSet TakesParticle = new("""
        log logs logged logging sign signs signed check checks checked fill fills filled hand hands handed opt break broke give gave
        take takes took taking cut built trade zoom join call carry hold try keep pass move result results resulted resulting believe
        look looks looked looking shout shouted laugh laughed work count wait
        """);

    private static readonly WordSet BindsOf = new("""
        instead because ahead regardless north south east west left right front top short free rid kind sort made composed
        multiple multiples factor power root ratio
        """);

    private static readonly WordSet BindsNext = new("""
        order case front place addition fact turn spite favor favour charge common stock progress use effect person line touch
        top behalf purpose average sale fire hold demand board site call risk home work random first last course
        """);

    private static readonly WordSet OnlyVerbs = new("""
        be do have make get go see buy eat learn write create find know keep give take tell explain describe generate provide build
        improve become achieve understand add bring choose solve develop implement ensure avoid prevent reduce sell spend earn
        determine identify include calculate convert read send put come cook bake prepare maximize minimize teach allow enjoy
        """);

    private static readonly WordSet NeedsTo = new("""
        used have has had having ought got get gets going supposed about stop stops stopped remember forget forgot order is are was were
        """);

    private static readonly WordSet HasTopic = new("""
        poem essay story song haiku rap joke jokes article post riddle limerick facts paragraph paragraphs questions information tweet
        """);

    private static readonly WordSet Distributes = new("each all both any some");

    /// <summary>"send it to Ann", "put it in the box", "log in", "turn on". Of "to", only the one in "want to go" can go.</summary>
    public static bool GivesDirection(in WordInContext at)
    {
        if (at.Word.Is("to"))
        {
            var beforeVerb = at.Next.IsContent && !at.Next.Is(WordShape.Capitalized) && !at.Next.Is(WordKind.Number | WordKind.Quantifier);
            var afterObject = at.Previous.Is("you") && TakesInfinitive.Has(at[-2]);
            var takesObject = beforeVerb && at[2].Is(WordKind.Article | WordKind.Possessive) && !at.Next.Is(WordKind.Person | WordKind.Time)
                && !at.Word.Follows(WordKind.Motion) && !at.Next.EndsWith("s") && !at.Next.EndsWith("ing") && !at.Near(WordKind.Time, 3, 4);
            var beforeSureVerb = (OnlyVerbs.Has(at.Next) || takesObject) && at.Previous.IsContent && !NeedsTo.Has(at.Previous);
            return !beforeSureVerb && !(beforeVerb && (TakesInfinitive.Has(at.Previous) || afterObject));
        }

        return at.Next.Is(WordKind.Preposition | WordKind.Connective | WordKind.Alternative | WordKind.Condition | WordKind.Copula)
            || at.Previous.Is(WordKind.Preposition | WordKind.Alternative | WordKind.Connective)
            || (!at.Word.Is("of") && (at.Word.Follows(WordKind.Motion) || TakesParticle.Has(at.Previous) || at.Previous.Is(WordKind.Pronoun)));
    }

    /// <summary>"in May", "on the third day", "at noon".</summary>
    public static bool GivesTime(in WordInContext at) =>
        !at.Word.Is("of") && !at.Word.Is("to") && at.Sentence.Has(WordKind.Time) && at.Near(WordKind.Time, 1, 4);

    /// <summary>"half of", "5 in", "in 2020", "at least", "most of".</summary>
    public static bool GivesAmount(in WordInContext at)
    {
        var afterAmount = at.Previous.Is(WordKind.Number | WordKind.Comparison | WordKind.Quantifier);
        return at.Word.Is("of")
            ? (afterAmount && !Distributes.Has(at.Previous)) || (at.Right.Is(WordKind.Number) && at.Near(WordKind.Number | WordKind.Quantifier, -2, -1))
            : afterAmount || at.Right.Is(WordKind.Number | WordKind.Comparison) || at.Next.Is(WordKind.Quantifier);
    }

    /// <summary>"instead of", "in order", "on top", "in which".</summary>
    public static bool IsInSetPhrase(in WordInContext at) =>
        !at.Word.Is("to")
        && (at.Next.Is(WordKind.Question | WordKind.Pronoun) || (at.Word.Is("of") ? BindsOf.Has(at.Previous) || at.Next.Is("course") : BindsNext.Has(at.Next)));

    /// <summary>"about 5", "worry about": only the "about" after a kind of writing can go.</summary>
    public static bool IsNotTopic(in WordInContext at) => at.Word.Is("about") && (!HasTopic.Has(at.Previous) || at.Right.Is(WordShape.Capitalized));

    /// <summary>"the father of Ann" must not become "father Ann".</summary>
    public static bool RelatesPeople(in WordInContext at) => at.Word.Is("of") && at.Previous.Is(WordKind.Person);
}
