namespace Vista.Gateway;

/// <summary>The gap check as the command line and the API take it.</summary>
internal static class GapChecks
{
    /// <summary>Checks an answer to the question, or a summary when the question is missing or blank.</summary>
    public static GapReport Check(this VistaAnalyzer analyzer, string source, string? question, string answer) =>
        string.IsNullOrWhiteSpace(question) ? analyzer.CheckSummary(source, answer) : analyzer.CheckAnswer(source, question, answer);
}
