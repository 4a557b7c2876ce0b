namespace Vista.Stripping;

/// <summary>The rules for pronouns, which stay unless a reader would put the same one back.</summary>
internal static class PronounRules
{
    private static readonly WordList SpeakersVerbs = new("speakers-verbs");
    private static readonly WordList AnswersSpeaker = new("answers-speaker");
    private static readonly WordList AnswerNouns = new("own-answer-nouns");
    private static readonly WordList PastedThings = new("pasted-things");
    private static readonly WordList Requests = new("request-modals");
    private static readonly WordList HasEmptySubject = new("has-empty-subject");

    /// <summary>"I write and you review" needs both. "Can you tell me" needs neither.</summary>
    public static bool TellsWho(in WordInContext at)
    {
        if (at.Next.Is(WordKind.Connective | WordKind.Alternative) || at.Previous.Is(WordKind.Alternative | WordKind.Comparison))
        {
            return true;
        }

        ref readonly var word = ref at.Word;
        var isImplied = word.Is("i") ? IsImpliedSpeaker(at)
            : word.Is("you") ? IsImpliedListener(at)
            : word.Is("me") ? AnswersSpeaker.Has(at.Previous.Lexeme) && !at.Next.Is(WordKind.Preposition)
            : word.Is("there") ? IsExistential(at)
            : word.Is("it") ? IsEmptySubject(at)
            : IsOnlyPerson(at);
        return !isImplied;
    }

    /// <summary>"Ann took his keys" needs its owner. "He took his keys" and "your answer" do not.</summary>
    public static bool TellsWhose(in WordInContext at)
    {
        ref readonly var word = ref at.Word;
        if (!at.Next.IsContent || at.Next.Is("own") || at.Next.Is(WordKind.Decisive | WordKind.Person)
            || at.Previous.Is(WordKind.Alternative))
        {
            return true;
        }

        var isImplied = word.Is("your") ? AnswerNouns.Has(at.Next.Lexeme) || (word.Is(Break.StartsSentence) && at[2].Is(WordKind.Modal))
            : word.Is("my") || word.Is("our") ? !HasOtherOwner(at)
            : word.Is("his") ? at.Paragraph.HasOnePerson || RepeatsSubject(at, "he")
            : word.Is("her") ? at.Paragraph.HasOnePerson || RepeatsSubject(at, "she")
            : at.Previous.Exists && !HasOtherOwner(at);
        return !isImplied;
    }

    /// <summary>"this week" and "does this work" need the word. "Summarize this article" does not.</summary>
    public static bool TellsWhich(in WordInContext at) =>
        !at.Next.IsContent
        || at.Next.Is(WordKind.Time | WordKind.Unit | WordKind.Decisive)
        || at.Sentence.Has(WordKind.Alternative | WordKind.Comparison)
        || !(at.Previous.Is(WordKind.Preposition | WordKind.Command) || at.Previous.Is("given"))
        || (at.Word.Is("this") ? !PastedThings.Has(at.Next.Lexeme) : !at.Next.EndsWith("s"));

    private static bool IsExistential(in WordInContext at) => at.Next.Is(WordKind.Copula)
        ? !at.Previous.IsContent
        : at.Previous.Is(WordKind.Copula) && at.Word.Follows(WordKind.Question) && at.Next.Is(WordKind.Preposition) && !at[-2].Is("who");

    // "You should reply" and "Can you reply" both mean "Reply".
    private static bool IsImpliedListener(in WordInContext at) => at.Word.Is(Break.StartsSentence)
        ? at.Next.Is("should") || at.Next.Is("must")
        : at.Next.IsContent && ((Requests.Has(at.Previous.Lexeme) && at.Previous.Is(Break.StartsClause)) || AsksHowTo(at));

    private static bool AsksHowTo(in WordInContext at) => at[-2].Is("how") && at.Previous.Is("do");

    private static bool IsEmptySubject(in WordInContext at) => at.Word.Is(Break.StartsSentence)
        ? at.Next.Is("takes") || at.Next.Is("took") || at.Next.Is("should") || at.Next.Is("is")
        : HasEmptySubject.Has(at.Next.Lexeme) && (at.Word.Follows(WordKind.Question) || at.Previous.Is(WordKind.Copula));

    private static bool IsImpliedSpeaker(in WordInContext at) => at.Word.Is(Break.StartsClause)
        ? SpeakersVerbs.Has(at.Next.Lexeme)
        : (at[-2].Is(WordKind.Question) && !at[-2].Is("who") && at.Previous.Is(WordKind.Modal)) || AsksHowTo(at);

    // Before a verb that has no ending, the sentence would turn into a command: "he put it back".
    private static bool IsOnlyPerson(in WordInContext at) =>
        at.Paragraph.HasOnePerson
        && !at.Previous.Is(WordKind.Copula | WordKind.Relative)
        && (at.Next.IsPlural || VerbRules.IsPast(at.Next) || (at.Previous.Is("if") && at.Next.Is(WordKind.Modal))
            || (at.Word.Follows(WordKind.Question) && at.Previous.Is(WordKind.Auxiliary | WordKind.Modal)));

    private static bool HasOtherOwner(in WordInContext at)
    {
        for (var offset = -WordInContext.Reach; offset <= WordInContext.Reach; offset++)
        {
            ref readonly var other = ref at.InSentence(offset);
            var isOtherPossessive = other.Is(WordKind.Possessive) && other.Key != at.Word.Key;
            var isOtherPerson = offset < 0 && !other.Is("i") && !other.Is("me")
                && (other.Is(WordKind.Person | WordKind.Pronoun) || (other.Is(WordShape.Capitalized) && other.Kind == WordKind.None));
            if (isOtherPossessive || isOtherPerson || other.EndsWith("'s"))
            {
                return true;
            }
        }

        return false;
    }

    private static bool RepeatsSubject(in WordInContext at, string subject)
    {
        for (var offset = -1; offset >= -WordInContext.Reach; offset--)
        {
            ref readonly var earlier = ref at.InSentence(offset);
            if (earlier.Is(WordKind.Pronoun | WordKind.Person) || earlier.Is(WordShape.Capitalized))
            {
                return earlier.Is(subject);
            }
        }

        return false;
    }
}
