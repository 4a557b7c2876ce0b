namespace Vista.Gaps;

/// <summary>A number, date or time, however it is written.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Value">An amount with its scale applied; else as <see cref="FigureKind"/> says.</param>
/// <param name="First">The index of its first word.</param>
/// <param name="Last">The index of its last word.</param>
internal readonly record struct Figure(FigureKind Kind, double Value, int First, int Last)
{
    public Unit Unit { get; init; }

    /// <summary>Gets how far another amount may be from this one and still be rounded to it.</summary>
    public double Tolerance { get; init; }

    /// <summary>Gets whether it can be read in two ways: a date in digits, or a time without "am" or "pm".</summary>
    public bool IsAmbiguous { get; init; }

    /// <summary>Gets the amount in the smallest unit of its dimension.</summary>
    public double Measure => Unit.IsNone ? Value : Value * Unit.Size;
}
