namespace Vista.Stripping;

/// <summary>Tells the "to" of "want to go", which can be spared, from that of "send to Ann", which cannot.</summary>
internal static class InfinitiveRules
{
    private static readonly WordList TakesInfinitive = new("takes-infinitive");
    private static readonly WordList OnlyVerbs = new("only-verbs");
    private static readonly WordList NeedsTo = new("needs-to");

    public static bool IsNeededTo(in WordInContext at)
    {
        ref readonly var next = ref at.Next;
        var mayBeVerb = next.IsContent && !next.Is(WordShape.Capitalized) && !next.Is(WordKind.Decisive | WordKind.Person);
        if (mayBeVerb && (TakesInfinitive.Has(at.Previous.Lexeme) || (at.Previous.Is("you") && TakesInfinitive.Has(at[-2].Lexeme))))
        {
            return false;
        }

        var takesObject = mayBeVerb && at[2].Is(WordKind.Article | WordKind.Possessive) && !next.IsPlural && !next.EndsWith("ing")
            && !at.Word.Follows(WordKind.Motion) && !at.Near(WordKind.Time, 1, 4);
        var canLoseTo = at.Previous.Is("how") || (at.Previous.IsContent && !NeedsTo.Has(at.Previous.Lexeme) && !at[-2].Is("from"));
        return !canLoseTo || !(takesObject || (OnlyVerbs.Has(next.Lexeme) && !next.Is(WordShape.Capitalized)));
    }
}
