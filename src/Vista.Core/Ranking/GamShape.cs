namespace Vista.Ranking;

/// <summary>A step function: what one feature adds to a word's percentile.</summary>
/// <param name="Feature">One of <see cref="GamFeatures.Names"/>.</param>
/// <param name="UpperBounds">Where each step but the last ends, ascending. A value on a bound belongs to the step that ends there.</param>
/// <param name="Effects">The height of each step, in percentile points: one more than there are bounds.</param>
internal sealed record GamShape(string Feature, double[] UpperBounds, double[] Effects)
{
    public double EffectAt(double value)
    {
        var bounds = UpperBounds;
        var step = 0;

        // Which half holds a word's value cannot be predicted, so the search multiplies where it would branch.
        for (var left = Effects.Length; left > 1; left -= left / 2)
        {
            step += left / 2 * (bounds[step + (left / 2) - 1] < value ? 1 : 0);
        }

        return Effects[step];
    }
}
