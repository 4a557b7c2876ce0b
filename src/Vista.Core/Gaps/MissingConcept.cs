namespace Vista;

/// <summary>A phrase of the source that the summary leaves out.</summary>
/// <param name="Text">The phrase.</param>
/// <param name="Start">Its offset in the source, in UTF-16 code units.</param>
/// <param name="Length">Its length, in UTF-16 code units.</param>
/// <param name="Importance">Its weight in the source, from 0 to 1.</param>
public sealed record MissingConcept(string Text, int Start, int Length, double Importance);
