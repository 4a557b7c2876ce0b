namespace Vista.Ranking;

/// <summary>A generalized additive model that estimates a word's percentile in its text without a sort. Immutable.</summary>
/// <param name="bias">The percentile before any feature is counted.</param>
/// <param name="shapes">One shape for each of <see cref="GamFeatures.Names"/>, in that order.</param>
/// <param name="vectorsFingerprint">The fingerprint of the table that the model was fitted on.</param>
/// <param name="fit">What it was fitted on.</param>
internal sealed class GamModel(double bias, GamShape[] shapes, string vectorsFingerprint, GamFit fit)
{
    private static readonly Lazy<GamModel> Embedded = new(() =>
    {
        using var stream = typeof(GamModel).Assembly.GetManifestResourceStream("builtin-gam.json")!;
        return GamFile.Read(stream, "builtin-gam.json");
    });

    /// <summary>Gets the model that was fitted on the built-in vectors.</summary>
    public static GamModel BuiltIn => Embedded.Value;

    public double Bias => bias;

    public IReadOnlyList<GamShape> Shapes => shapes;

    public string VectorsFingerprint => vectorsFingerprint;

    public GamFit Fit => fit;

    /// <exception cref="VistaException">The file cannot be read, is damaged, or is of a newer version.</exception>
    public static GamModel Open(string path)
    {
        try
        {
            using var stream = File.OpenRead(path);
            return GamFile.Read(stream, path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new VistaException($"The ranking model {path} cannot be read: {exception.Message}", exception);
        }
    }

    /// <summary>Estimates the percentile, from 0 to 100.</summary>
    public double Predict(GamFeatures features) => Math.Clamp(
        bias
            + shapes[0].EffectAt(features.Angular)
            + shapes[1].EffectAt(features.Magnitude)
            + shapes[2].EffectAt(features.Dimensional)
            + shapes[3].EffectAt(features.Position),
        0,
        100);
}
