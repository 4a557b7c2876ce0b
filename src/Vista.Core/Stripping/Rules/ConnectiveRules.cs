namespace Vista.Stripping;

/// <summary>The rules for "and", "also", "that" and their like.</summary>
internal static class ConnectiveRules
{
    private static readonly WordList TakesClause = new("takes-clause");
    private static readonly WordList Subjects = new("subject-pronouns");
    private static readonly WordList NeedsThat = new("needs-that");

    /// <summary>"Ann and Bob" must not become "Ann Bob": "and" goes only where a comma or the next word marks the joint as well.</summary>
    public static bool JoinsWords(in WordInContext at)
    {
        if (!at.Word.Is("and"))
        {
            return at.Previous.Is("but") || at.Previous.Is("and") || at.Sentence.IsQuestion || at.Word.Follows(WordKind.Condition);
        }

        if (at.Sentence.Has(WordKind.Alternative | WordKind.Negation | WordKind.Pairing)
            || at.Word.Follows(WordKind.Condition) || at.Next.Is("so"))
        {
            return true;
        }

        ref readonly var next = ref at.Next;
        var startsClause = next.Is("then") || next.Is("also") || next.Is(WordKind.Question | WordKind.Modal)
            || (next.Is(WordKind.Command) && at[2].Exists && IsObject(at));
        var startsAmount = next.Is(WordKind.Number) && at.Previous.IsContent && at.Near(WordKind.Number, -3, -2);
        var isPlain = startsClause || startsAmount || next.Is(WordKind.Preposition);
        return at.Previous.Exists && !isPlain && !(at.Paragraph.Level == StripLevel.Aggressive && CannotFuse(at));
    }

    /// <summary>"fix that bug", "so that", "which one": only a word that links a clause can go.</summary>
    public static bool PointsOrAsks(in WordInContext at)
    {
        ref readonly var previous = ref at.Previous;
        if (at.Word.Is("that") && TakesClause.Has(previous.Lexeme))
        {
            return !at[2].Exists || at.Next.Is(WordKind.Copula | WordKind.Modal | WordKind.Auxiliary);
        }

        if (!previous.IsContent || previous.Is(WordKind.Command) || NeedsThat.Has(previous.Lexeme) || TakesClause.Has(previous.Lexeme))
        {
            return true;
        }

        var beforeSubject = at.Word.Is("that") && at.Next.Is(WordKind.Pronoun | WordKind.Article);

        // "Write a function that sorts" has its main verb already, so the second is still read as describing the function.
        var followsVerb = at.Word.Follows(WordKind.Command) || (at.Word.Follows(WordKind.Pronoun) && at.Word.Follows(WordKind.Article));
        var beforeVerb = at[2].Exists && (at.Next.IsPlural || at.Next.Is(WordKind.Modal));
        var describesObject = followsVerb && beforeVerb && !at.Word.Follows(WordKind.Question) && !previous.Is(WordKind.Person);
        return !beforeSubject && !describesObject && !(at.Next.Is(WordKind.Copula) && at.Next.IsListed);
    }

    // Whether the word before "and" is no verb, as it is in "to research and analyze".
    private static bool IsObject(in WordInContext at) =>
        at[-2].Exists && !at[-2].Is(WordKind.Modal | WordKind.Pronoun) && !at[-2].Is("to") && !at.Previous.Is(WordKind.Command);

    // A plural hardly ever starts a compound, and neither a new subject nor a verb with its object ends one.
    private static bool CannotFuse(in WordInContext at)
    {
        ref readonly var previous = ref at.Previous;
        ref readonly var next = ref at.Next;
        var afterPlural = previous.IsPlural && previous.IsContent && !previous.Is(WordShape.Capitalized);
        var hasObject = at[2].Is(WordKind.Article | WordKind.Number | WordKind.Pronoun | WordKind.Possessive);
        var beforeVerb = next.Is(WordKind.Auxiliary) || (hasObject && (next.IsPlural || VerbRules.IsPast(next)));
        var beforeSubject = next.Is("each")
            || (Subjects.Has(next.Lexeme) && at[2].Exists && previous.IsContent && !previous.Is(WordKind.Person));
        var joinsAdjectives = (at[-2].Is("a") || at[-2].Is("an")) && !previous.Is(WordKind.Person) && next.IsContent && at[2].IsContent
            && at[-3].Is(WordKind.Command);
        return afterPlural || joinsAdjectives || (at[-3].Exists && (beforeVerb || beforeSubject));
    }
}
