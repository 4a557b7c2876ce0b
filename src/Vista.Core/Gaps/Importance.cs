using Vista.Grounding;
using Vista.Scoring;

namespace Vista.Gaps;

/// <summary>Weighs the concepts of the source by the scores of their words.</summary>
internal static class Importance
{
    /// <summary>Added to each relevance, so that a word without a vector still counts.</summary>
    private const float Floor = 0.05f;

    /// <summary>Gives the importance of a word of each concept.</summary>
    public static float[] Weigh(Comparison comparison, Scorer scorer, Tuning tuning)
    {
        var weights = new float[comparison.SourceConcepts];
        var spans = new TextSpan[comparison.SourceTally.Words];
        var count = 0;
        foreach (ref readonly var word in comparison.Source.Words)
        {
            if (word.IsContent)
            {
                spans[count++] = word.Span;
            }
        }

        var map = scorer.ScoreBriefly(comparison.Source.Text, spans);
        var scores = map.Scores;
        count = 0;
        foreach (ref readonly var word in comparison.Source.Words)
        {
            if (word.IsContent && scores[count++] is var score && weights[word.Concept] == 0)
            {
                var relevance = Floor + (score > 0 ? MathF.Cbrt(score / map.HighestScore) : 0);
                weights[word.Concept] = tuning.WeightPower == 2 ? relevance * relevance : MathF.Pow(relevance, tuning.WeightPower);
            }
        }

        return weights;
    }
}
