namespace Vista.Gateway.Json;

/// <summary>The texts of a gap check, as the command line and the API take them.</summary>
/// <param name="Source">What the answer should rest on.</param>
/// <param name="Question">The question. Without one, or with a blank one, the answer is a summary.</param>
/// <param name="Answer">The summary or the answer.</param>
internal sealed record GapRequest(string Source, string? Question, string Answer)
{
    public string? Question { get; } = string.IsNullOrWhiteSpace(Question) ? null : Question;

    /// <summary>Gets what the answer is called in a report.</summary>
    public string Noun => Question is null ? "Summary" : "Answer";

    public GapReport Check(VistaAnalyzer analyzer) =>
        Question is null ? analyzer.CheckSummary(Source, Answer) : analyzer.CheckAnswer(Source, Question, Answer);
}
