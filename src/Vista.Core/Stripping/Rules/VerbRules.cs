namespace Vista.Stripping;

/// <summary>The rules for copulas and auxiliaries. Those that carry tense ("was", "did", "had") are on no list.</summary>
internal static class VerbRules
{
    private static readonly WordSet IrregularParticiples = new("""
        paid sent told sold made built kept left lost found held led fed met put set cut hit hurt shut let read bought brought caught
        taught thought sought fought heard meant spent lent won beat bet cast split spread stuck struck shot hung laid said understood
        run come become bound done gone given taken seen shown known written driven eaten beaten bitten hidden chosen broken stolen
        """);

    private static readonly WordSet IrregularPasts = new("""
        had bought sold paid spent went ate took gave made got found lost ran saw won drove wrote kept brought caught
        """);

    // Participles that no reader takes for a past tense.
    private static readonly WordSet PlainlyPassive = new("located situated based known given written shown born");
    private static readonly WordSet Adverbs = new("also often always never still now then just already sometimes being all both not");
    private static readonly WordSet AlsoVerbs = new("""
        open close clean clear empty free complete correct dry warm cool separate present live mean like fine back slow quiet
        last lower better right wrong fit short up down on off out over to
        """);

    private static readonly WordSet AsksDirectly = new("what how why where when");
    private static readonly WordSet Subjects = new("i you he she it we they there");

    /// <summary>"Is it safe?" must not become "it safe?".</summary>
    public static bool MarksQuestion(in WordInContext at)
    {
        var opensClause = !at.Previous.Exists || at.Previous.Is(WordKind.Connective | WordKind.Alternative);
        var beforeSubject = Subjects.Has(at.Next) && at.Next.Start == at.Word.End + 1;
        var nothingElseAsks = at.Sentence.IsQuestion && !at.Sentence.Has(WordKind.Question | WordKind.Modal);
        return opensClause || nothingElseAsks || (beforeSubject && !at.Word.Follows(WordKind.Question));
    }

    /// <summary>"Ann is paid" must not become "Ann paid", nor "why is Ann paid" "why Ann paid".</summary>
    public static bool MarksPassive(in WordInContext at)
    {
        if (at.Word.Is("be"))
        {
            return false;
        }

        var offset = 1;
        while (offset < 4 && (Adverbs.Has(at[offset]) || at[offset].EndsWith("ly")))
        {
            offset++;
        }

        var last = at.Word.Follows(WordKind.Question) && !at.Previous.Is("what") ? offset + 3 : offset;
        for (; offset <= last; offset++)
        {
            if (IsParticiple(at[offset]) && !at[offset - 1].Is(WordKind.Article))
            {
                return !PlainlyPassive.Has(at[offset]) && !at[offset + 1].Is("by");
            }
        }

        return false;
    }

    /// <summary>"they are open" must not become "they open". Also "you are to wait", "9 am", "let it be known".</summary>
    public static bool IsNeededCopula(in WordInContext at)
    {
        if (at.Word.Is("be"))
        {
            return !at.Previous.Is(WordKind.Modal) || AlsoVerbs.Has(at.Next)
                || at.Next.Is(WordKind.Article | WordKind.Pronoun | WordKind.Command)
                || (IrregularParticiples.Has(at.Next) && !PlainlyPassive.Has(at.Next));
        }

        // Once the article has gone too, "you are a support agent" would read "you support agent".
        var nounMayTurnVerb = at.Previous.Is("you") && at.Next.Is("a");
        return AlsoVerbs.Has(at.Next)
            || nounMayTurnVerb
            || at.Next.Is(WordKind.Copula | WordKind.Connective | WordKind.Alternative | WordKind.Condition)
            || (at.Word.Is("am") ? !at.Previous.Is("i") : IsLetter(at.Previous) || (IsLetter(at.Next) && !at[2].Exists));
    }

    /// <summary>"has been", "has decided to" and "why does it" can do without. "has a dog" and "who does the work" cannot.</summary>
    public static bool IsNeededAuxiliary(in WordInContext at)
    {
        if (at.Word.Is("has") || at.Word.Is("have"))
        {
            var isPerfect = at.Next.Is("been") || (IsParticiple(at.Next) && at.Next.EndsWith("ed") && at[2].Is(WordKind.Grammatical));
            return !isPerfect || at.Word.Follows(WordKind.Modal) || at.Previous.Is("to");
        }

        if (!at.Word.Follows(WordKind.Question) || at.Word.Follows(WordKind.Modal | WordKind.Auxiliary | WordKind.Pronoun) || !at[2].Exists)
        {
            return true;
        }

        var beforeSubject = Subjects.Has(at.Next) || at.Next.Is(WordShape.Capitalized);
        var asksAmount = at.Previous.Is("much") || at.Previous.Is("long") || (at.Word.Is("does") && at.Word.Follows(WordKind.Quantifier));
        return at.Previous.Is("who") || at.Previous.Is("to") || !(AsksDirectly.Has(at.Previous) || beforeSubject || asksAmount);
    }

    /// <summary>Tells whether this is a past tense that is not spelled like a command, as "put" is.</summary>
    public static bool IsPast(in Word word) => (word.EndsWith("ed") && !word.EndsWith("eed")) || IrregularPasts.Has(word);

    private static bool IsLetter(in Word word) => word.Length == 1 && !word.Is(WordKind.Number);

    private static bool IsParticiple(in Word word) =>
        (word.Length > 3 && word.EndsWith("ed") && !word.Is(WordShape.Capitalized)) || IrregularParticiples.Has(word);
}
