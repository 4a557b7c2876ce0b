namespace Vista.Stripping;

/// <summary>The rules for copulas and auxiliaries. Those that carry tense ("was", "did", "had") are on no list.</summary>
internal static class VerbRules
{
    private static readonly WordList IrregularParticiples = new("irregular-participles");
    private static readonly WordList IrregularPasts = new("irregular-pasts");
    private static readonly WordList PlainlyPassive = new("plainly-passive");
    private static readonly WordList Adverbs = new("middle-adverbs");
    private static readonly WordList AlsoVerbs = new("also-verbs");
    private static readonly WordList AsksDirectly = new("asks-directly");
    private static readonly WordList Subjects = new("question-subjects");

    /// <summary>"Is it safe?" must not become "it safe?".</summary>
    public static bool MarksQuestion(in WordInContext at)
    {
        var opensClause = !at.Previous.Exists || at.Previous.Is(WordKind.Connective | WordKind.Alternative);
        var beforeSubject = Subjects.Has(at.Next.Lexeme) && at.Next.Start == at.Word.End + 1;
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
        while (offset < 4 && (Adverbs.Has(at[offset].Lexeme) || at[offset].EndsWith("ly")))
        {
            offset++;
        }

        var last = at.Word.Follows(WordKind.Question) && !at.Previous.Is("what") ? offset + 3 : offset;
        for (; offset <= last; offset++)
        {
            if (IsParticiple(at[offset]) && !at[offset - 1].Is(WordKind.Article))
            {
                return !PlainlyPassive.Has(at[offset].Lexeme) && !at[offset + 1].Is("by");
            }
        }

        return false;
    }

    /// <summary>"they are open" must not become "they open". Also "you are to wait", "9 am", "let it be known".</summary>
    public static bool IsNeededCopula(in WordInContext at)
    {
        if (at.Word.Is("be"))
        {
            return !at.Previous.Is(WordKind.Modal) || AlsoVerbs.Has(at.Next.Lexeme)
                || at.Next.Is(WordKind.Article | WordKind.Pronoun | WordKind.Command)
                || (IrregularParticiples.Has(at.Next.Lexeme) && !PlainlyPassive.Has(at.Next.Lexeme));
        }

        // Once the article has gone too, "you are a support agent" would read "you support agent".
        var nounMayTurnVerb = at.Previous.Is("you") && at.Next.Is("a");
        return AlsoVerbs.Has(at.Next.Lexeme)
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

        var beforeSubject = Subjects.Has(at.Next.Lexeme) || at.Next.Is(WordShape.Capitalized);
        var asksAmount = at.Previous.Is("much") || at.Previous.Is("long") || (at.Word.Is("does") && at.Word.Follows(WordKind.Quantifier));
        return at.Previous.Is("who") || at.Previous.Is("to") || !(AsksDirectly.Has(at.Previous.Lexeme) || beforeSubject || asksAmount);
    }

    /// <summary>Tells whether this is a past tense that is not spelled like a command, as "put" is.</summary>
    public static bool IsPast(in Token word) => (word.EndsWith("ed") && !word.EndsWith("eed")) || IrregularPasts.Has(word.Lexeme);

    private static bool IsLetter(in Token word) => word.Length == 1 && !word.Is(WordKind.Number);

    private static bool IsParticiple(in Token word) =>
        (word.Length > 3 && word.EndsWith("ed") && !word.Is(WordShape.Capitalized)) || IrregularParticiples.Has(word.Lexeme);
}
