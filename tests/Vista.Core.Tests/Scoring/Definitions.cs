namespace Vista.Core.Tests.Scoring;

/// <summary>The paper's formulas as written, in doubles.</summary>
internal static class Definitions
{
    /// <summary>Gives the angular, magnitude, dimensional and composite score of each vector.</summary>
    public static double[][] Score(IReadOnlyList<float[]> vectors, double opposingWeight = 2)
    {
        var sum = Enumerable.Range(0, vectors[0].Length).Select(j => vectors.Sum(vector => (double)vector[j])).ToArray();
        var ofDistinct = vectors.Distinct().ToDictionary(vector => vector, vector =>
        {
            var rest = sum.Zip(vector, (s, e) => s - e).ToArray();
            var cosine = Length(rest) == 0 ? 0 : sum.Zip(rest, (s, p) => s * p).Sum() / (Length(sum) * Length(rest));
            var angular = (1 - cosine) / 2;
            var magnitude = Math.Abs(Length(sum) - Length(rest)) / Length(sum);
            var dimensional = sum.Zip(vector, (s, e) => Math.Abs(e) * (s * e < 0 ? opposingWeight : 1)).Sum();
            return new[] { angular, magnitude, dimensional, angular * magnitude * dimensional };
        });
        return [.. vectors.Select(vector => ofDistinct[vector])];
    }

    private static double Length(double[] vector) => Math.Sqrt(vector.Sum(value => value * value));
}
