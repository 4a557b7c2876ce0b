namespace Vista.Stripping;

/// <summary>Tells the "to" of "want to go", which can be spared, from that of "send to Ann", which cannot.</summary>
internal static class InfinitiveRules
{
    private static readonly WordSet TakesInfinitive = new("""
        how want wants wanted need needs needed like try tries trying able decide decides decided plans planning hoping sure
        ways possible necessary willing ready
        """);

    private static readonly WordSet OnlyVerbs = new("""
        be do have make get go see buy eat learn write create find know keep give take tell explain describe generate provide build
        improve become achieve understand add bring choose solve develop implement ensure avoid prevent reduce sell spend earn
        determine identify include calculate convert read send put come cook bake prepare maximize minimize teach allow enjoy
        visit play pay live vote highlight save complete perform help use run look start finish stay ask think consider follow
        fill meet grow lose win carry serve handle manage detect extract remove replace separate indicate italicize
        analyze analyse evaluate discuss answer receive begin continue remember survive travel speak talk wear fix install
        """);

    // "used to run", "have to go", "stop to think": without "to" each means something else.
    private static readonly WordSet NeedsTo = new("used ought got get gets going supposed stop stops stopped remember forget forgot order");

    public static bool IsNeededTo(in WordInContext at)
    {
        ref readonly var next = ref at.Next;
        var mayBeVerb = next.IsContent && !next.Is(WordShape.Capitalized) && !next.Is(WordKind.Decisive | WordKind.Person);
        if (mayBeVerb && (TakesInfinitive.Has(at.Previous) || (at.Previous.Is("you") && TakesInfinitive.Has(at[-2]))))
        {
            return false;
        }

        var takesObject = mayBeVerb && at[2].Is(WordKind.Article | WordKind.Possessive) && !next.IsPlural && !next.EndsWith("ing")
            && !at.Word.Follows(WordKind.Motion) && !at.Near(WordKind.Time, 1, 4);
        var canLoseTo = at.Previous.Is("how") || (at.Previous.IsContent && !NeedsTo.Has(at.Previous) && !at[-2].Is("from"));
        return !canLoseTo || !(takesObject || (OnlyVerbs.Has(next) && !next.Is(WordShape.Capitalized)));
    }
}
