namespace Vista.Gaps;

/// <summary>Words of the summary that the source does not back.</summary>
/// <param name="Reason">What is wrong with them.</param>
/// <param name="First">The index of the first.</param>
/// <param name="Last">The index of the last.</param>
/// <param name="Instead">What the source says in their place, when that is known.</param>
internal readonly record struct Finding(UnsupportedReason Reason, int First, int Last, TextSpan? Instead = null);
