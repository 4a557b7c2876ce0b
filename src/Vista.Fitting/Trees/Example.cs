namespace Vista.Fitting;

/// <summary>One row to fit on.</summary>
/// <param name="Features">Its features.</param>
/// <param name="Label">Whether it is what the model looks for.</param>
/// <param name="Weight">How much it counts.</param>
internal sealed record Example(float[] Features, bool Label, float Weight = 1);
