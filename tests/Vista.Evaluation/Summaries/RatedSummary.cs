namespace Vista.Evaluation.Summaries;

/// <summary>A row of a set.</summary>
/// <param name="Doc">Summaries that share this are ranked against each other.</param>
/// <param name="Source">The text that was summarized.</param>
/// <param name="Summary">The summary.</param>
/// <param name="Rating">What people gave it.</param>
internal sealed record RatedSummary(string Doc, string Source, string Summary, double Rating);
