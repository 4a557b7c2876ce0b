using static System.FormattableString;

namespace Vista.Fitting;

/// <summary>Prints the tables of the risk model's card.</summary>
internal static class RiskTables
{
    private static readonly double[] Limits = [0.15, 0.2, new GapOptions().MaxRisk, 0.35, 0.5, 0.7, 1];
    private static readonly double[] Bands = [0, 0.1, 0.2, 0.3, 0.5, 0.7, 1];

    public static void Print(Outcome[] bySource, Outcome[] bySet)
    {
        var sets = bySource.GroupBy(outcome => outcome.Answer.Set).OrderBy(set => set.Key, StringComparer.Ordinal).ToArray();
        MarkdownTable.Start("Set", "Faithful", "Unfaithful", "AUC", "AUC without the set", "Error among the three riskiest");
        foreach (var set in sets)
        {
            var unfaithful = set.Where(outcome => !outcome.Answer.IsFaithful).ToArray();
            MarkdownTable.Row(
                set.Key,
                $"{set.Except(unfaithful).DistinctBy(outcome => outcome.Answer).Count()}",
                $"{unfaithful.DistinctBy(outcome => outcome.Answer).Count()}",
                Auc(set),
                Auc(bySet.Where(outcome => outcome.Answer.Set == set.Key)),
                Share(unfaithful, outcome => outcome.HasErrorAmongRiskiest));
        }

        MarkdownTable.Start(["`MaxRisk`", .. sets.Select(set => set.Key)]);
        foreach (var limit in Limits)
        {
            MarkdownTable.Row([Invariant($"{limit}"),
                .. sets.Select(set => $"{Flagged(set, faithful: true, limit)} / {Flagged(set, faithful: false, limit)}")]);
        }

        PrintCalibration(bySource);
    }

    private static void PrintCalibration(Outcome[] outcomes)
    {
        var weights = RiskTrainer.WeightsOf(outcomes.Select(outcome => outcome.Answer).Distinct());
        MarkdownTable.Start("Risk", "Share of answers", "Mean risk", "Unfaithful");
        foreach (var (from, to) in Bands.Zip(Bands.Skip(1)))
        {
            var band = Array.FindAll(outcomes, outcome => outcome.Report.Risk >= from && outcome.Report.Risk < to);
            var total = band.Sum(WeightOf);
            MarkdownTable.Row(
                Invariant($"{from} to {to}"),
                Invariant($"{total / outcomes.Sum(WeightOf):0%}"),
                Invariant($"{band.Sum(outcome => WeightOf(outcome) * outcome.Report.Risk) / total:0.00}"),
                Invariant($"{band.Where(outcome => !outcome.Answer.IsFaithful).Sum(WeightOf) / total:0.00}"));
        }

        double WeightOf(Outcome outcome) => weights[(outcome.Answer.Set, outcome.Answer.IsFaithful)];
    }

    private static string Flagged(IEnumerable<Outcome> set, bool faithful, double limit) =>
        Share(set.Where(outcome => outcome.Answer.IsFaithful == faithful), outcome => outcome.IsUnsupportedAt(limit));

    private static string Share(IEnumerable<Outcome> outcomes, Func<Outcome, bool> counts) =>
        Invariant($"{outcomes.Average(outcome => counts(outcome) ? 1.0 : 0):0%}");

    /// <summary>Gives the chance that an unfaithful answer has a higher risk than a faithful one.</summary>
    private static string Auc(IEnumerable<Outcome> set)
    {
        var risks = set.ToLookup(outcome => outcome.Answer.IsFaithful, outcome => outcome.Report.Risk);
        return Invariant($"{risks[false].Average(wrong => risks[true].Average(right => (wrong.CompareTo(right) + 1) / 2.0)):0.000}");
    }
}
