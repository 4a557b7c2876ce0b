namespace Vista.Grounding;

/// <summary>Finds claims that affirm a key which is false, deny one which is true, or say either of one which is null.</summary>
internal static class FlagCheck
{
    /// <summary>The strength of a finding whose words the source has nowhere but in that key. Its prose may say otherwise.</summary>
    public const float OnlyInKey = 2;

    /// <summary>The most words of a claim between two words of a key.</summary>
    private const int Reach = 3;

    private static readonly WordList Turns = new("turns");
    private static readonly WordList Having = new("having-verbs");

    public static List<Finding> Run(Comparison comparison)
    {
        List<Finding> findings = [];
        for (var claim = 0; claim < comparison.Answer.Words.Length; claim++)
        {
            ref readonly var word = ref comparison.Answer.Words[claim];
            if (!word.Is(WordTraits.Grammar | WordTraits.Aside | WordTraits.Label) && comparison.Concepts[word.Concept] is var concept
                && (concept.Match == 1 || concept.IsInverted) && Judge(comparison, claim, concept) is { } finding)
            {
                findings.Add(finding);
            }
        }

        return findings;
    }

    private static Finding? Judge(Comparison comparison, int claim, in Concept concept)
    {
        var (answer, source) = (comparison.Answer, comparison.Source);
        var (conflict, strength) = ((int?)null, OnlyInKey);
        foreach (var place in comparison.Places.Few(concept.Counterpart))
        {
            if (!source.Has(place, WordTraits.Flag))
            {
                strength = 1;
            }
            else if (IsNamed(comparison, claim, place))
            {
                if (source.Words[place].Polarity == (Holds(answer, claim) != concept.IsInverted ? Polarity.Affirmed : Polarity.Negated))
                {
                    return null;
                }

                conflict = place;
            }
        }

        // Whether a negation bears on a word is a guess, unless it is in the word's own clause.
        if (conflict is not { } key
            || (source.Words[key].Polarity == Polarity.Affirmed && !concept.IsInverted && answer.Words[claim].Polarity < Polarity.Unclear))
        {
            return null;
        }

        var reason = source.Words[key].Polarity == Polarity.Unknown ? UnsupportedReason.Concept : UnsupportedReason.Negation;
        var first = claim > 0 && key > source.ClauseStart(key) && answer.Words[claim - 1].Concept == source.Words[key - 1].Concept
            ? claim - 1
            : claim;
        return new Finding(reason, first, claim, source.SpanOf(source.ClauseStart(key), source.ClauseEnd(key)))
        {
            Check = Check.Flag,
            Strength = strength,
        };
    }

    /// <summary>
    /// A claim names a key by the key's last word of substance. If other keys have that word too, or it is as common as "take", the claim
    /// needs the key's word before it, or after.
    /// </summary>
    private static bool IsNamed(Comparison comparison, int claim, int place)
    {
        var (answer, source) = (comparison.Answer, comparison.Source);
        for (var later = place + 1; later < source.ClauseEnd(place); later++)
        {
            if (!source.Has(later, WordTraits.Grammar))
            {
                return false;
            }
        }

        if (answer.Has(claim, WordTraits.Talk))
        {
            return claim + 1 < answer.Words.Length && answer.Words[claim + 1].Concept == source.Words[place + 1].Concept;
        }

        var isAmbiguous = false;
        foreach (var other in place > source.ClauseStart(place) ? comparison.Places.Few(source.Words[place].Concept) : [])
        {
            isAmbiguous |= source.Has(other, WordTraits.Flag | WordTraits.Key) && other > 0
                && source.Words[other - 1].Concept != source.Words[place - 1].Concept;
        }

        for (var near = Math.Max(0, claim - Reach); isAmbiguous && near <= claim + Reach && near < answer.Words.Length; near++)
        {
            isAmbiguous = answer.Words[near].Concept != source.Words[place - 1].Concept;
        }

        return !isAmbiguous;
    }

    /// <summary>
    /// A word in a list goes with the list's verb: the last before it ("has no garage, lot or valet"), or else the first after.
    /// </summary>
    private static bool Holds(Prose answer, int claim)
    {
        var (first, end) = answer.Sentences[answer.Words[claim].Sentence];
        var verb = claim - 1;
        while (verb >= first && !answer.Has(verb, Turns) && !answer.Has(verb, WordTraits.Negator) && !IsVerb(answer, verb))
        {
            verb--;
        }

        var isSubject = verb < first || answer.Has(verb, Turns)
            || (IsVerb(answer, claim + 1) && answer.Has(claim + 1, WordTraits.Auxiliary));
        if (!isSubject)
        {
            return !IsNegative(answer, verb - 2, verb) && answer.Words[claim].Polarity < Polarity.Negated;
        }

        for (verb = claim + 1; verb < end - 1 && !IsVerb(answer, verb);)
        {
            verb++;
        }

        return !IsNegative(answer, claim - 1, Math.Min(end - 1, verb + 2));
    }

    private static bool IsVerb(Prose answer, int word) => answer.Has(word, WordTraits.Auxiliary) || answer.Has(word, Having);

    private static bool IsNegative(Prose answer, int first, int last) =>
        Enumerable.Range(first, Math.Max(0, last + 1 - first)).Any(word => answer.Has(word, WordTraits.Negator | WordTraits.Doubt));
}
