namespace Vista.Reading;

/// <summary>A number, date or time, however it is written.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Value">An amount with its scale applied; else as <see cref="FigureKind"/> says.</param>
/// <param name="First">The index of its first word.</param>
/// <param name="Last">The index of its last word.</param>
internal readonly record struct Figure(FigureKind Kind, double Value, int First, int Last)
{
    public Unit Unit { get; init; }

    public Bound Bound { get; init; }

    /// <summary>Gets by how much an amount may fall short of this one, and still be rounded to it.</summary>
    public double Below { get; init; }

    /// <summary>Gets by how much an amount may exceed this one, and still be rounded to it.</summary>
    public double Above { get; init; }

    /// <summary>Gets whether it is an amount that is written as a year is: "1840", but not "1,840".</summary>
    public bool IsYear { get; init; }

    /// <summary>Gets whether it stands for a range of amounts: "a third", "thousands", "the 1980s".</summary>
    public bool IsLoose { get; init; }

    /// <summary>Gets whether it can be read in two ways: a date in digits, or a time without "am" or "pm".</summary>
    public bool IsAmbiguous { get; init; }
}
