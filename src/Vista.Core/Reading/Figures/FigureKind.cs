namespace Vista.Reading;

/// <summary>What a <see cref="Figure"/> is.</summary>
internal enum FigureKind
{
    Amount,

    /// <summary>A place in an order: "third", "3rd".</summary>
    Rank,

    /// <summary>A month and a day, as 100 × month + day. The day is 0 when only the month is named.</summary>
    Date,

    /// <summary>From 1 for Monday.</summary>
    Weekday,

    /// <summary>Minutes since midnight.</summary>
    Time,

    /// <summary>A quarter of a year, from 1.</summary>
    Quarter,
}
