using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers.FastTree;
using Vista.Ranking;

namespace Vista.Training.Ranking;

/// <summary>One run of ML.NET's GAM trainer. The same prompts always give the same model.</summary>
internal sealed class FittedGam
{
    private static readonly Func<GamFeatures, float>[] AllColumns = [f => f.Angular, f => f.Magnitude, f => f.Dimensional, f => f.Position];

    private readonly MLContext _context = new(seed: 1);
    private readonly int[] _columns;
    private readonly RegressionPredictionTransformer<GamRegressionModelParameters> _transformer;

    /// <exception cref="VistaException">ML.NET cannot run on this system.</exception>
    public FittedGam(IEnumerable<TrainingPrompt> prompts)
    {
        var words = prompts.SelectMany(prompt => prompt.Features.Zip(prompt.Targets)).ToArray();

        // ML.NET drops a constant column and renumbers the rest without saying which, so it is never shown one.
        _columns = [.. Enumerable.Range(0, AllColumns.Length)
            .Where(i => words.DistinctBy(word => AllColumns[i](word.First)).Skip(1).Any())];
        var trainer = _context.Regression.Trainers.Gam(new GamRegressionTrainer.Options
        {
            NumberOfIterations = 400,
            LearningRate = 0.1,
            MaximumBinCountPerFeature = 64,
            MinimumExampleCountPerLeaf = 1,
            NumberOfThreads = 1,
            FeatureFlocks = false,
        });
        try
        {
            _transformer = trainer.Fit(Load(words));
        }
        catch (Exception exception) when (exception.GetBaseException() is DllNotFoundException)
        {
            throw new VistaException(
                "Training needs ML.NET's native library FastTreeNative, which does not load here. It is built for Windows, macOS and "
                + "Linux with glibc: train on one of those, and copy the model's file.",
                exception);
        }
    }

    /// <summary>Gives the model in the form that serving reads.</summary>
    public GamModel Export(string vectorsFingerprint, GamFit fit)
    {
        var parameters = _transformer.Model;
        if (parameters.NumberOfShapeFunctions != _columns.Length)
        {
            throw new VistaException("The prompts are too alike for a model to be fitted on them.");
        }

        var shapes = GamFeatures.Names.Select((name, feature) => Array.IndexOf(_columns, feature) is >= 0 and var column
            ? Simplify(name, parameters.GetBinUpperBounds(column), parameters.GetBinEffects(column))
            : new GamShape(name, [], [0]));
        return new GamModel(Math.Round(parameters.Bias, 4), [.. shapes], vectorsFingerprint, fit);
    }

    /// <summary>Gives ML.NET's own predictions.</summary>
    public float[] Predict(IEnumerable<GamFeatures> words) =>
        [.. _transformer.Transform(Load([.. words.Select(word => (word, 0.0))])).GetColumn<float>("Score")];

    // Joins neighbouring steps of one height, and drops the last bound, which is infinite.
    private static GamShape Simplify(string name, IReadOnlyList<double> bounds, IReadOnlyList<double> effects)
    {
        var heights = effects.Select(effect => Math.Round(effect, 4)).ToArray();
        var ends = Enumerable.Range(0, heights.Length - 1).Where(i => heights[i] != heights[i + 1]).ToArray();
        return new GamShape(name, [.. ends.Select(i => bounds[i])], [.. ends.Select(i => heights[i]), heights[^1]]);
    }

    private IDataView Load((GamFeatures Features, double Target)[] words)
    {
        var schema = SchemaDefinition.Create(typeof(Row));
        schema[nameof(Row.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, _columns.Length);
        var rows = words.Select(word => new Row([.. _columns.Select(i => AllColumns[i](word.Features))], (float)word.Target));
        return _context.Data.LoadFromEnumerable(rows, schema);
    }

    private sealed record Row(float[] Features, float Label);
}
