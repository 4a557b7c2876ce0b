namespace Vista.Training.Ranking;

internal static class Percentiles
{
    /// <summary>Ranks values from 0 for the lowest to 100 for the highest. Equal values share the mean of their ranks.</summary>
    public static double[] Of(IReadOnlyList<double> values)
    {
        var order = Enumerable.Range(0, values.Count).OrderBy(i => values[i]).ToArray();
        var percentiles = new double[order.Length];
        for (int first = 0, last = 0; first < order.Length; first = ++last)
        {
            while (last + 1 < order.Length && values[order[last + 1]] == values[order[first]])
            {
                last++;
            }

            for (var i = first; i <= last; i++)
            {
                percentiles[order[i]] = order.Length == 1 ? 50 : 50.0 * (first + last) / (order.Length - 1);
            }
        }

        return percentiles;
    }
}
