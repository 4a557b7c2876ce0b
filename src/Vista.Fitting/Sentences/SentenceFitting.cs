using Vista.Compression;
using Vista.Ranking;

namespace Vista.Fitting;

/// <summary>Fits the model that ranks sentences for compression, and prints how it does on rows and sets that it has not seen.</summary>
internal static class SentenceFitting
{
    private const string Credit = "HotpotQA (CC BY-SA 4.0), Natural Questions (CC BY-SA 3.0) and RetrievalQA (MIT)";

    /// <summary>
    /// Cutting a needed sentence costs more than keeping another, so the fit should attend to those that are easy to miss.
    /// </summary>
    private const float WantedWeight = 5;

    private static readonly double[] Ratios = [0.5, 0.33, 0.2];
    private static readonly TreeTrainer Trainer =
        new() { Trees = 300, Leaves = 6, RowsPerLeaf = 150, LearningRate = 0.06, FeatureShare = 0.12 };

    public static void Run(DataFolder data, string output)
    {
        Trial[] trials =
            [.. data.ReadSets<QuestionRow>("context").SelectMany(set => set.Rows.Select((row, i) => new Trial(set.Name, row, i)))];
        foreach (var (skip, count) in trials.Where(trial => trial.Skipped is not null).CountBy(trial => $"{trial.Set}, {trial.Skipped}"))
        {
            Console.WriteLine($"Left whole: {skip}: {count}");
        }

        File.WriteAllText(output, TreeFile.Write(Fit(trials), Credit));
        var byFold =
            Enumerable.Range(0, Folds.Count).Select(fold => new SentenceRanker(Fit(trials.Where(trial => trial.Fold != fold)))).ToList();
        MarkdownTable.Start(["Set", "Order", .. Ratios.Select(ratio => FormattableString.Invariant($"{ratio}"))]);
        foreach (var set in trials.GroupBy(trial => trial.Set))
        {
            Report(set, "Vista", trial => byFold[trial.Fold].Rank);
            var stranger = new SentenceRanker(Fit(trials.Where(trial => trial.Set != set.Key)));
            Report(set, "Vista, fitted on the other sets", _ => stranger.Rank);
            Report(set, "BM25", _ => Baselines.Bm25);
            Report(set, "Truncation", _ => Baselines.Truncation);
        }
    }

    private static BoostedTrees Fit(IEnumerable<Trial> trials)
    {
        var sets = trials.GroupBy(trial => trial.Set).ToList();
        var largest = sets.Max(set => set.Count());
        return Trainer.Fit(SentenceFeatures.Names, [.. sets.SelectMany(set => Weigh(set, MathF.Sqrt((float)largest / set.Count())))]);
    }

    /// <summary>A small set counts for more than its rows, so that the model learns its kind of prompt too.</summary>
    private static IEnumerable<Example> Weigh(IEnumerable<Trial> set, float weight) => set.SelectMany(trial => trial.Examples)
        .Select(example => example with { Weight = example.Weight * weight * (example.Label ? WantedWeight : 1) });

    private static void Report(IGrouping<string, Trial> set, string name, Func<Trial, Func<Context, Matches, int[]>> rankerFor)
    {
        var outcomes = set.Select(trial => trial.Run(rankerFor(trial), Ratios)).ToList();
        MarkdownTable.Row([set.Key, name, .. Ratios.Select((_, i) => Cell(outcomes.ConvertAll(each => each[i])))]);
    }

    /// <summary>Gives the share of answers kept and, in brackets, that of rows which kept all their evidence.</summary>
    private static string Cell(List<Trial.Outcome> outcomes) =>
        Share(outcomes.Select(each => each.Answer)) + (Share(outcomes.Select(each => each.Evidence)) is [_, ..] evidence
            ? $" ({evidence})"
            : "");

    private static string Share(IEnumerable<bool?> results) =>
        FormattableString.Invariant($"{results.Average(kept => kept is null ? null : kept.Value ? 1 : (double?)0):0.000}");
}
