using Vista.Text;

namespace Vista.Gaps;

/// <summary>Picks the phrases of the source that a summary leaves out.</summary>
internal static class MissingConcepts
{
    private const int MaxWords = 5;

    /// <summary>A concept that is matched at least this well is not missing.</summary>
    private const float MinMatch = 0.3f;

    /// <summary>Gives the heaviest phrases first. No concept is in two of them, and each is marked as matched on the way.</summary>
    public static List<MissingConcept> Find(Comparison comparison, int limit)
    {
        var source = comparison.Source;
        var candidates = new PriorityQueue<(int First, int Last), (float, int)>();
        var heaviest = 0f;
        var words = source.Words;
        for (var first = 0; first < words.Length; first++)
        {
            if (IsMissing(comparison, words[first]) && comparison.Concepts[words[first].Concept].Spelling.Start == words[first].Span.Start)
            {
                var phrase = PhraseAround(comparison, first);
                candidates.Enqueue(phrase, (-WeightOf(comparison, phrase), first));
                first = phrase.Last;
            }
        }

        foreach (ref readonly var concept in comparison.Concepts)
        {
            heaviest = Math.Max(heaviest, concept.Importance);
        }

        var missing = new List<MissingConcept>();
        while (missing.Count < limit && candidates.TryDequeue(out var phrase, out var priority))
        {
            heaviest = Math.Max(heaviest, -priority.Item1);
            var span = source.SpanOf(phrase.First, phrase.Last);
            missing.Add(new MissingConcept(source.Text.Slice(span).ToString(), span.Start, span.Length, -priority.Item1 / heaviest));
        }

        return missing;
    }

    private static bool IsMissing(Comparison comparison, in Word word) => word.IsContent && comparison.Concepts[word.Concept].Match < MinMatch;

    private static (int First, int Last) PhraseAround(Comparison comparison, int first)
    {
        var source = comparison.Source;
        var words = source.Words;
        var last = first;
        while (last + 1 < words.Length && words[last + 1].Clause == words[first].Clause)
        {
            var next = source.Has(last + 1, "of") && last + 2 < words.Length ? last + 2 : last + 1;
            var isGlued = source.Before(last + 1) is "" or "-" or "_" or ":" || (words[last].Is(WordTraits.Figure) && words[last + 1].Is(WordTraits.Figure));
            if (!isGlued && (next - first >= MaxWords || !IsMissing(comparison, words[next])))
            {
                break;
            }

            last = isGlued ? last + 1 : next;
        }

        return (first, last);
    }

    private static float WeightOf(Comparison comparison, (int First, int Last) phrase)
    {
        var weight = 0f;
        foreach (ref readonly var word in comparison.Source.Words[phrase.First..(phrase.Last + 1)])
        {
            weight += IsMissing(comparison, word) ? comparison.Concepts[word.Concept].Importance * (word.Is(WordTraits.Capitalized | WordTraits.Figure) ? 1.5f : 1) : 0;
        }

        return weight;
    }
}
