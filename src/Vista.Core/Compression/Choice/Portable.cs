namespace Vista.Compression;

/// <summary>Mathematics that gives the same bits everywhere, which the platform's library does not promise.</summary>
internal static class Portable
{
    private const float LogOfTwo = 0.6931472f;
    private const int MantissaBits = 23, Bias = 127;

    /// <summary>Gives the natural logarithm of a positive number, to about four places.</summary>
    public static float Log(float value)
    {
        var bits = BitConverter.SingleToInt32Bits(value);
        var mantissa = BitConverter.Int32BitsToSingle((bits & ((1 << MantissaBits) - 1)) | (Bias << MantissaBits));

        // log m = 2 artanh z, whose series is short for m from 1 to 2.
        var z = (mantissa - 1) / (mantissa + 1);
        return (((bits >> MantissaBits) - Bias) * LogOfTwo) + (2 * z * (1 + (z * z * ((1f / 3) + (z * z / 5)))));
    }

    /// <summary>Divides, and gives 0 where there is nothing to divide by.</summary>
    public static float Share(float part, float whole) => whole > 0 ? part / whole : 0;
}
