using Vista.Scoring;

namespace Vista.Gaps;

/// <summary>The three figures of a report.</summary>
/// <param name="Coverage">The share of the source's importance that the summary carries.</param>
/// <param name="Support">The share of the summary that the source backs.</param>
/// <param name="Score">Coverage of what the source repeats and leads with, discounted for length, times support.</param>
internal readonly record struct Measures(double Coverage, double Support, double Score)
{
    /// <summary>Gives each concept of the source the summed cube roots of its words' scores, with a bonus for coming early.</summary>
    public static void Weigh(Comparison comparison, Scorer scorer)
    {
        var words = comparison.Source.Words;
        var concepts = comparison.Concepts;
        var count = 0;
        foreach (ref readonly var concept in concepts)
        {
            count += concept.InSource;
        }

        var spans = new TextSpan[count];
        count = 0;
        foreach (ref readonly var word in words)
        {
            if (word.IsContent)
            {
                spans[count++] = word.Span;
            }
        }

        var map = scorer.Score(comparison.Source.Text, spans);
        count = 0;
        foreach (ref readonly var word in words)
        {
            if (word.IsContent)
            {
                concepts[word.Concept].Importance += 0.05f + (map.HighestScore > 0 ? MathF.Cbrt(map.Scores[count] / map.HighestScore) : 0);
                count++;
            }
        }
    }

    public static Measures Of(Comparison comparison)
    {
        double total = 0, carried = 0, salient = 0, salientCarried = 0;
        foreach (ref readonly var concept in comparison.Concepts[..comparison.SourceConcepts])
        {
            var salience = concept.Importance * Math.Sqrt(concept.InSource) * (1.5 - ((double)concept.Spelling.Start / comparison.Source.Text.Length));
            (total, carried) = (total + concept.Importance, carried + (concept.Importance * concept.Match));
            (salient, salientCarried) = (salient + salience, salientCarried + (salience * concept.Match));
        }

        var support = SupportOf(comparison);
        return new Measures(carried / total, support, salientCarried / salient * support * Math.Sqrt(20.0 / (20 + comparison.Summary.Words.Length)));
    }

    private static double SupportOf(Comparison comparison)
    {
        var pairs = new HashSet<(int, int)>();
        var source = comparison.Source.Words;
        for (var i = 1; i < source.Length; i++)
        {
            if (comparison.Concepts[source[i].Concept].Match == 1 && comparison.Concepts[source[i - 1].Concept].Match == 1)
            {
                pairs.Add((source[i - 1].Concept, source[i].Concept));
            }
        }

        double words = 0, backed = 0, all = 0, found = 0;
        var summary = comparison.Summary.Words;
        for (var i = 0; i < summary.Length; i++)
        {
            if (summary[i].IsContent)
            {
                (words, backed) = (words + 1, backed + comparison.Concepts[summary[i].Concept].Match);
            }

            if (i > 0 && summary[i].Sentence == summary[i - 1].Sentence && !summary[i].Is(WordTraits.Framing))
            {
                (all, found) = (all + 1, found + (pairs.Contains((summary[i - 1].Concept, summary[i].Concept)) ? 1 : 0));
            }
        }

        return words == 0 ? 1 : all == 0 ? backed / words : ((backed / words) + (found / all)) / 2;
    }
}
