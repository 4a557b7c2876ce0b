using Vista.Gaps;
using Vista.Grounding;
using Vista.Ranking;
using Vista.Vectors;

namespace Vista.Fitting;

/// <summary>
/// Fits the risk model, writes its two files into a folder, and prints how models that were fitted alike do on unseen rows.
/// </summary>
internal static class RiskCommand
{
    private const string Credit = "RAGTruth, LFQA-Verification, BUMP and SummEdits, as their authors labelled them";

    /// <summary>How often the sources are dealt into folds. From one deal to the next, a small set's AUC moves by 0.01.</summary>
    private const int Splits = 3;

    public static void Run(DataFolder folder, string output)
    {
        var answers = LabelledAnswer.ReadAll(folder);
        var trainer = new RiskTrainer(answers);
        File.WriteAllText(Path.Combine(output, RiskModel.TreesFile), TreeFile.Write(trainer.FittedTrees, Credit));
        File.WriteAllText(Path.Combine(output, RiskModel.WeightsFile), trainer.FittedWeights);
        var originals = new Originals(answers);
        var bySource = Enumerable.Range(1, Splits)
            .SelectMany(split => CrossValidate(answers, originals, answer => Folds.Of($"{split} {originals.Of(answer)}")));
        RiskTables.Print([.. bySource], CrossValidate(answers, originals, answer => answer.Set));
    }

    /// <summary>Checks each part of the answers, as a user would, with a model that has seen none of their sources.</summary>
    private static Outcome[] CrossValidate<T>(LabelledAnswer[] answers, Originals originals, Func<LabelledAnswer, T> partOf) =>
    [
        .. answers.GroupBy(partOf).AsParallel().AsOrdered().SelectMany(part =>
        {
            var heldOut = part.Select(originals.Of).ToHashSet();
            var checker = new GapChecker(VectorTable.BuiltIn, new GapOptions { MaxRisk = 1 })
                { Model = new RiskTrainer([.. answers.Where(answer => !heldOut.Contains(originals.Of(answer)))]).Model };
            return part.Select(answer => new Outcome(answer, checker.Check(answer.Text.Source, answer.Text.Summary, answer.Text.Question)))
                .ToArray();
        }),
    ];
}
