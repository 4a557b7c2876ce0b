namespace Vista.Stripping;

/// <summary>The rules for pronouns, which stay unless a reader would put the same one back.</summary>
internal static class PronounRules
{
    // Verbs that cannot be read as a command when "I" goes from before them.
    private static readonly WordSet SpeakersVerbs = new("want need have am would was had wish wonder hope");
    private static readonly WordSet AnswersSpeaker = new("tell give show help teach provide");
    private static readonly WordSet AnswerNouns = new("response answer reply output responses answers replies entire task job goal");
    private static readonly WordSet Requests = new("can could would");
    private static readonly WordSet EmptySubjectOf = new("take takes cost costs");

    /// <summary>"I write and you review" needs both. "Can you tell me" needs neither.</summary>
    public static bool TellsWho(in WordInContext at)
    {
        ref readonly var word = ref at.Word;
        ref readonly var previous = ref at.Previous;
        if (word.Is("me"))
        {
            return !AnswersSpeaker.Has(previous) || at.Next.Is(WordKind.Connective | WordKind.Alternative);
        }

        if (word.Is("there"))
        {
            return !at.Next.Is(WordKind.Copula) || previous.IsContent;
        }

        if (word.Is("it"))
        {
            return !(EmptySubjectOf.Has(at.Next) && word.Follows(WordKind.Question));
        }

        if (word.Is("i") || word.Is("you"))
        {
            var asksHow = at[-2].Is("how") && (previous.Is("do") || previous.Is(WordKind.Modal));
            var opens = word.Is("i")
                ? word.Is(WordShape.StartsSentence) && word.Is(WordShape.Capitalized | WordShape.StartsParagraph) && SpeakersVerbs.Has(at.Next)
                : Requests.Has(previous) && previous.Is(WordShape.StartsClause) && at.Next.Is(WordKind.Command | WordKind.Filler);
            return !(asksHow || opens) || at.Next.Is(WordKind.Connective | WordKind.Alternative);
        }

        return !RepeatsSubject(at, word.Key) || previous.Is(WordKind.Copula) || (!previous.Is(WordKind.Auxiliary | WordKind.Modal | WordKind.Connective));
    }

    /// <summary>"Ann took his keys" needs its owner. "He took his keys" and "your answer" do not.</summary>
    public static bool TellsWhose(in WordInContext at)
    {
        ref readonly var word = ref at.Word;
        if (!at.Next.IsContent || at.Next.Is("own") || at.Next.Is(WordKind.Number | WordKind.Quantifier | WordKind.Comparison))
        {
            return true;
        }

        if (word.Is("your"))
        {
            return !AnswerNouns.Has(at.Next);
        }

        var owner = word.Is("my") ? "i" : word.Is("his") ? "he" : word.Is("her") ? "she" : word.Is("our") ? "we" : word.Is("its") ? "it" : "they";
        return !RepeatsSubject(at, WordKey.Of(owner));
    }

    private static bool RepeatsSubject(in WordInContext at, ulong subject)
    {
        for (var offset = -1; offset >= -WordInContext.Reach; offset--)
        {
            ref readonly var earlier = ref at.InSentence(offset);
            if (earlier.Is(WordKind.Pronoun) || earlier.Is(WordShape.Capitalized))
            {
                return earlier.Key == subject;
            }
        }

        return false;
    }
}
