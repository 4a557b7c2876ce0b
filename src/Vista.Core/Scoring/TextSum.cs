using System.Runtime.Intrinsics;

namespace Vista.Scoring;

/// <summary>The sum of a text's vectors, in the forms that its words are measured against.</summary>
internal readonly struct TextSum
{
    /// <summary>The floats of working memory needed for each dimension.</summary>
    public const int FloatsPerDimension = 3;

    private readonly Memory<double> _sum;
    private readonly Memory<float> _forms;

    public TextSum(Memory<double> sum, float opposingWeight, Memory<float> workingMemory)
    {
        (_sum, _forms) = (sum, workingMemory);
        var values = sum.Span;
        var squared = 0.0;
        foreach (var value in values)
        {
            squared += value * value;
        }

        Length = Math.Sqrt(squared);
        var toUnit = Length > 0 ? 1 / Length : 0;
        var forms = workingMemory.Span;
        var (one, opposing) = (Vector128<float>.One, Vector128.Create(opposingWeight));
        for (var i = 0; i < values.Length; i += Vector128<float>.Count)
        {
            var (low, high) = (Vector128.Create<double>(values[i..]), Vector128.Create<double>(values[(i + 2)..]));
            var isNegative = Join(Vector128.LessThan(low, default), Vector128.LessThan(high, default));
            var isPositive = Join(Vector128.GreaterThan(low, default), Vector128.GreaterThan(high, default));
            Vector128.Narrow(low * toUnit, high * toUnit).CopyTo(forms[i..]);
            Vector128.ConditionalSelect(isNegative, opposing, one).CopyTo(forms[(values.Length + i)..]);
            (-Vector128.ConditionalSelect(isPositive, opposing, one)).CopyTo(forms[((2 * values.Length) + i)..]);
        }
    }

    public ReadOnlySpan<double> Values => _sum.Span;

    public double Length { get; }

    /// <summary>Gets the sum scaled to length 1, or zeros.</summary>
    public ReadOnlySpan<float> Direction => Form(0);

    /// <summary>Gets, for each dimension, the factor that turns a word's positive value into its share of the dimensional score.</summary>
    public ReadOnlySpan<float> WeightIfPositive => Form(1);

    /// <summary>
    /// Gets the same for a negative value. These factors are negative, so the larger of the two products is always the right one.
    /// </summary>
    public ReadOnlySpan<float> WeightIfNegative => Form(2);

    private static Vector128<float> Join(Vector128<double> lowMask, Vector128<double> highMask) =>
        Vector128.Narrow(lowMask.AsInt64(), highMask.AsInt64()).AsSingle();

    private ReadOnlySpan<float> Form(int index) => _forms.Span.Slice(index * _sum.Length, _sum.Length);
}
