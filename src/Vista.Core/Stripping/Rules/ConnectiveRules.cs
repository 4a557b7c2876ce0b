namespace Vista.Stripping;

/// <summary>The rules for "and", "also", "that" and their like.</summary>
internal static class ConnectiveRules
{
    private static readonly WordSet TakesClause = new("""
        sure ensure ensures ensuring note notice assume assuming suppose given know knows think thinks believe believes say says said
        show shows prove mean means remember imagine pretend realize realizes found states suggests hope argue
        """);

    private static readonly WordSet NeedsThat = new("so such now than like");

    /// <summary>"Ann and Bob" must not become "Ann Bob": "and" goes only where a comma or the next word marks the joint as well.</summary>
    public static bool JoinsWords(in WordInContext at)
    {
        if (!at.Word.Is("and"))
        {
            return at.Previous.Is("but") || at.Previous.Is("and") || at.Facts.IsQuestion || at.Word.Follows(WordKind.Condition);
        }

        if (at.Facts.Has(WordKind.Alternative | WordKind.Negation | WordKind.Pairing) || at.Word.Follows(WordKind.Condition))
        {
            return true;
        }

        ref readonly var next = ref at.Next;
        var startsAfresh = next.Is("then") || next.Is("also") || (next.Is(WordKind.Number) && at[-2].Is(WordKind.Number));
        return at.Previous.Exists && !startsAfresh;
    }

    /// <summary>"fix that bug", "so that", "which one": only a word that links a clause can go.</summary>
    public static bool PointsOrAsks(in WordInContext at)
    {
        ref readonly var previous = ref at.Previous;
        if (at.Word.Is("that") && TakesClause.Has(previous))
        {
            return !at[2].Exists || at.Next.Is(WordKind.Copula | WordKind.Modal | WordKind.Auxiliary);
        }

        if (!previous.IsContent || previous.Is(WordKind.Command) || NeedsThat.Has(previous) || TakesClause.Has(previous))
        {
            return true;
        }

        var beforeSubject = at.Word.Is("that") && at.Next.Is(WordKind.Pronoun | WordKind.Article);
        return !beforeSubject && !(at.Next.Is(WordKind.Copula) && at.Next.IsListed);
    }
}
