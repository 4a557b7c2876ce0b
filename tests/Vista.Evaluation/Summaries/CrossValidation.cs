using MathNet.Numerics.Statistics;
using Vista.Grounding;

namespace Vista.Evaluation.Summaries;

/// <summary>Predicts each fold of a set with the parameters that do best on the other folds of every set of its measure.</summary>
internal static class CrossValidation
{
    private static readonly double[] FindingShares = [0, 0.1, 0.2];

    public static double HeldOut(RatedSet set, IReadOnlyList<RatedSet> sets)
    {
        var peers = sets.Where(peer => peer.Measure == set.Measure).ToArray();

        // As ranks, since each choice of parameters has a scale of its own and the folds are compared with each other.
        var byFold = Enumerable.Range(0, RatedSet.Folds)
            .Select(fold => Grid(set.Measure).MaxBy(tuning => peers.Sum(peer => peer.Correlate(peer.Predict(tuning), fold)))!)
            .Select(tuning => set.Predict(tuning).Ranks())
            .ToArray();
        return set.Correlate([.. set.FoldOf.Select((fold, row) => byFold[fold][row])]);
    }

    private static IEnumerable<Tuning> Grid(string measure) => measure switch
    {
        "coverage" => Pairs([1, 2, 3], [0, 0.5, 0.75], (power, share) => new() { WeightPower = (float)power, SentenceShare = share }),
        "support" => Pairs([0.2, 0.4, 0.6], [4, 8, 16, 32], (share, decay) => new() { QuoteShare = share, QuoteDecay = decay })
            .SelectMany(_ => FindingShares, (tuning, share) => tuning with { FindingShare = share }),
        _ => Pairs([0, 0.35, 0.7], [0, 0.25, 0.5], (bias, power) => new() { LeadBias = bias, LengthPower = power }),
    };

    private static IEnumerable<Tuning> Pairs(double[] first, double[] second, Func<double, double, Tuning> make) =>
        first.SelectMany(_ => second, make);
}
