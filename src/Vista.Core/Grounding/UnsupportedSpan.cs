namespace Vista;

/// <summary>A stretch of the answer that the source does not back.</summary>
/// <param name="Text">The stretch.</param>
/// <param name="Start">Its offset in the answer, in UTF-16 code units.</param>
/// <param name="Length">Its length, in UTF-16 code units.</param>
/// <param name="Reason">What is wrong with it.</param>
public sealed record UnsupportedSpan(string Text, int Start, int Length, UnsupportedReason Reason);
