using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers.FastTree;
using Vista.Ranking;

namespace Vista.Fitting;

/// <summary>Fits <see cref="BoostedTrees"/> with ML.NET's FastTree. The same rows always give the same model.</summary>
internal sealed record TreeTrainer
{
    /// <summary>The leaves are rounded, so the export may differ from ML.NET's own log odds by this much.</summary>
    private const float Tolerance = 0.01f;

    public required int Trees { get; init; }

    public required int Leaves { get; init; }

    public required int RowsPerLeaf { get; init; }

    public required double LearningRate { get; init; }

    /// <summary>Gets the share of the features that each tree may use.</summary>
    public required double FeatureShare { get; init; }

    /// <summary>Gets the most that a leaf may add before the learning rate, so that a few rows cannot give it a wild value.</summary>
    public double LongestStep { get; init; } = 100;

    public BoostedTrees Fit(IReadOnlyList<string> features, IReadOnlyList<Example> examples)
    {
        var context = new MLContext(seed: 1);
        var schema = SchemaDefinition.Create(typeof(Example));
        schema[nameof(Example.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, features.Count);
        var rows = context.Data.LoadFromEnumerable(examples, schema);
        var fitted = context.BinaryClassification.Trainers.FastTree(new FastTreeBinaryTrainer.Options
        {
            ExampleWeightColumnName = nameof(Example.Weight),
            NumberOfTrees = Trees,
            NumberOfLeaves = Leaves,
            MinimumExampleCountPerLeaf = RowsPerLeaf,
            LearningRate = LearningRate,
            FeatureFraction = FeatureShare,
            MaximumBinCountPerFeature = 64,
            MaximumTreeOutput = LongestStep,
            NumberOfThreads = 1,
            FeatureFlocks = false,
        }).Fit(rows);

        // ML.NET's probability is a sigmoid of its score. Its slope and offset go into the leaves, which then add up to the log odds.
        var (ensemble, slope, offset) =
            (fitted.Model.SubModel.TrainedTreeEnsemble, -fitted.Model.Calibrator.Slope, -fitted.Model.Calibrator.Offset);
        var model = new BoostedTrees(
            features,
            (float)((slope * ensemble.Bias) + offset),
            [.. ensemble.Trees.Zip(ensemble.TreeWeights).Select(tree => Export(tree.First, slope * tree.Second))]);

        var scores = fitted.Transform(context.Data.TakeRows(rows, 1000)).GetColumn<float>("Score");
        return scores.Zip(examples).All(row => Math.Abs((slope * row.First) + offset - model.Predict(row.Second.Features)) <= Tolerance)
            ? model
            : throw new VistaException("The exported trees do not predict what ML.NET's own do.");
    }

    private static DecisionTree Export(RegressionTree tree, double scale)
    {
        List<DecisionTree.Split> splits = [];
        List<float> leaves = [];
        Visit(0);
        return new DecisionTree([.. splits], [.. leaves]);

        // A negative child is the complement of a leaf's index.
        void Visit(int node)
        {
            if (node < 0)
            {
                leaves.Add((float)Math.Round(scale * tree.LeafValues[~node], 4));
                return;
            }

            var from = leaves.Count;
            Visit(tree.LeftChild[node]);
            splits.Add(new(tree.NumericalSplitFeatureIndexes[node], tree.NumericalSplitThresholds[node], from, leaves.Count));
            Visit(tree.RightChild[node]);
        }
    }
}
