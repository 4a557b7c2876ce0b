using MathNet.Numerics.Statistics;

namespace Vista.Evaluation;

internal static class Statistics
{
    /// <summary>Rank correlation, in which ties share their mean rank. It is 0 where either side is constant.</summary>
    public static double Spearman(IEnumerable<double> first, IEnumerable<double> second) =>
        Correlation.Spearman(first, second) is var correlation && double.IsFinite(correlation) ? correlation : 0;

    /// <summary>A sample's mean and the standard error of that mean, as in "0.599 ± 0.005".</summary>
    public static string MeanWithError(IReadOnlyCollection<double> sample) =>
        $"{sample.Mean():0.000} ± {sample.StandardDeviation() / Math.Sqrt(sample.Count):0.000}";
}
