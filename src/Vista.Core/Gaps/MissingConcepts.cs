using Vista.Grounding;

namespace Vista.Gaps;

/// <summary>Picks the phrases of the source that a summary leaves out.</summary>
internal static class MissingConcepts
{
    private const int MaxWords = 5;

    /// <summary>A concept that is matched at least this well is not missing.</summary>
    private const float MinMatch = 0.3f;
    private const float MinWeight = 0.08f;

    /// <summary>Gives the heaviest phrases first, without those that repeat an earlier one.</summary>
    public static List<MissingConcept> Find(Comparison comparison, float[] weights, int limit)
    {
        var source = comparison.Source;
        var phrases = new PriorityQueue<(int First, int Last), float>();
        for (int start = 0, end; start < source.Words.Length; start = end)
        {
            end = source.ClauseEnd(start);
            AddPhrases(comparison, weights, start, end, phrases);
        }

        List<MissingConcept> missing = [];
        HashSet<int> listed = [];
        var heaviest = 0f;
        while (missing.Count < limit && phrases.TryDequeue(out var phrase, out var priority))
        {
            if (IsNew(source.Words[phrase.First..(phrase.Last + 1)], listed))
            {
                var span = source.OriginalOf(phrase.First, phrase.Last);
                heaviest = Math.Max(heaviest, -priority);
                missing.Add(new MissingConcept(source.Original.Slice(span).ToString(), span.Start, span.Length, -priority / heaviest));
            }
        }

        return missing;
    }

    /// <summary>Tells whether most of a phrase has not been listed yet, and lists it if so.</summary>
    private static bool IsNew(ReadOnlySpan<Word> phrase, HashSet<int> listed)
    {
        var surplus = 0;
        foreach (ref readonly var word in phrase)
        {
            surplus += !word.IsContent || !word.Entry.Unit.IsNone || word.Is(WordTraits.Scale) ? 0 : listed.Contains(word.Concept) ? -1 : 1;
        }

        for (var i = 0; i < phrase.Length && surplus > 0; i++)
        {
            listed.Add(phrase[i].Concept);
        }

        return surplus > 0;
    }

    private static void AddPhrases(Comparison comparison, float[] weights, int start, int end, PriorityQueue<(int, int), float> phrases)
    {
        var words = comparison.Source.Words;
        var concepts = comparison.Concepts;
        var (content, absent) = (0, 0);
        foreach (ref readonly var word in words[start..end])
        {
            (content, absent) = (content + (word.IsContent ? 1 : 0), absent + (IsMissing(concepts, word) ? 1 : 0));
        }

        for (var first = start; first < end; first++)
        {
            if (!IsMissing(concepts, words[first]))
            {
                continue;
            }

            var last = PhraseEnd(comparison, first, end);
            if (!IsPartOfKnownName(comparison, first, last) && (last > first || StandsAlone(comparison, weights, first)))
            {
                // What is left of a clause that the summary mostly has was more likely reworded than missed.
                var omission = 0.5f + ((float)absent / content);
                var earliness = 1 - (0.5f * first / words.Length);
                phrases.Enqueue((first, last), -WeightOf(concepts, weights, words[first..(last + 1)]) * omission * earliness);
            }

            first = last;
        }
    }

    private static bool IsMissing(ReadOnlySpan<Concept> concepts, in Word word) =>
        word.IsContent && concepts[word.Concept].Match < MinMatch;

    private static int PhraseEnd(Comparison comparison, int first, int end)
    {
        var source = comparison.Source;
        var words = source.Words;
        var last = first;
        while (last + 1 < end)
        {
            var next = last + 2 < end && words[last + 1].Is(WordTraits.Grammar) && source.TextOf(last + 1) is "of" ? last + 2 : last + 1;
            var isMissing = IsMissing(comparison.Concepts, words[next]);
            var glue = isMissing ? WordTraits.Figure | WordTraits.Capitalized : WordTraits.Figure;
            if (source.Before(last + 1) is "" or "-" or "_" or ":" || words[last].Is(words[last + 1].Traits & glue))
            {
                last++;
            }
            else if (isMissing && next - first < MaxWords)
            {
                last = next;
            }
            else
            {
                break;
            }
        }

        // "The union called" reads better without its verb.
        return last > first && source.TextOf(last) is [>= 'a', .., 'e', 'd'] && source.Before(last) is " " && words[last - 1].IsContent
            ? last - 1
            : last;
    }

    /// <summary>A lone verb or a light word, such as "expected" or "next", tells a reader nothing.</summary>
    private static bool StandsAlone(Comparison comparison, float[] weights, int index)
    {
        var source = comparison.Source;
        var concept = comparison.Concepts[source.Words[index].Concept];
        var isVerb = source.TextOf(index) is [.., 'e', 'd'] or [.., 'i', 'n', 'g'] && !source.Has(index - 1, "the");
        return source.Has(index, WordTraits.Capitalized | WordTraits.Figure) || concept.InSource > 1
            || (!isVerb && weights[source.Words[index].Concept] >= MinWeight);
    }

    /// <summary>A summary that has "Solheim" does not miss "Ingrid".</summary>
    private static bool IsPartOfKnownName(Comparison comparison, int first, int last)
    {
        var source = comparison.Source;
        return last - first < 2 && source.Has(first, WordTraits.Capitalized) && source.Has(last, WordTraits.Capitalized)
            && (IsKnown(first - 1, first) || IsKnown(last + 1, last + 1));

        bool IsKnown(int word, int gap) =>
            source.Has(word, WordTraits.Capitalized) && source.Before(gap) is " " && source.Words[word].IsContent
            && source.Words[word].Entry.Lemma is null && !source.Has(word, WordTraits.Figure)
            && !IsMissing(comparison.Concepts, source.Words[word]);
    }

    /// <summary>The heaviest word counts in full and the others by half, with a bonus for names and figures.</summary>
    private static float WeightOf(ReadOnlySpan<Concept> concepts, float[] weights, ReadOnlySpan<Word> phrase)
    {
        var (sum, heaviest) = (0f, 0f);
        foreach (ref readonly var word in phrase)
        {
            var isSpecific = word.Is(WordTraits.Figure) || (word.Is(WordTraits.Capitalized) && !word.Is(WordTraits.Initial));
            var weight = IsMissing(concepts, word)
                ? MathF.Sqrt(weights[word.Concept]) * concepts[word.Concept].InSource * (isSpecific ? 1.5f : 1)
                : 0;
            (sum, heaviest) = (sum + weight, Math.Max(heaviest, weight));
        }

        return (sum + heaviest) / 2;
    }
}
