using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers;

namespace Vista.Fitting;

/// <summary>Fits a logistic regression with ML.NET. The same rows always give the same weights.</summary>
internal static class Logistic
{
    /// <param name="examples">The rows.</param>
    /// <param name="shrinking">How strongly the weights are drawn towards 0.</param>
    public static (float[] Weights, float Bias) Fit(IReadOnlyList<Example> examples, float shrinking)
    {
        var context = new MLContext(seed: 1);
        var schema = SchemaDefinition.Create(typeof(Example));
        schema[nameof(Example.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, examples[0].Features.Length);
        var model = context.BinaryClassification.Trainers.LbfgsLogisticRegression(new LbfgsLogisticRegressionBinaryTrainer.Options
        {
            ExampleWeightColumnName = nameof(Example.Weight),
            L1Regularization = 0,
            L2Regularization = shrinking,
            OptimizationTolerance = 1e-6f,
            NumberOfThreads = 1,
        }).Fit(context.Data.LoadFromEnumerable(examples, schema)).Model.SubModel;
        return ([.. model.Weights], model.Bias);
    }
}
