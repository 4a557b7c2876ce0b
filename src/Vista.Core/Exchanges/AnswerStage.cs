namespace Vista.Exchanges;

/// <summary>What is done with the answer to a request for a summary.</summary>
internal static class AnswerStage
{
    public static GapReport Check(string source, ExchangeAnswer answer, VistaAnalyzer analyzer) => answer.Kind switch
    {
        AnswerKind.Text => analyzer.CheckSummary(source, answer.Text ?? ""),
        AnswerKind.ToolCall => GapReport.Skip("tool-call"),
        AnswerKind.Refusal => GapReport.Skip("refusal"),
        AnswerKind.Error => GapReport.Skip("error"),
        AnswerKind.Cut => GapReport.Skip("cut-short"),
        _ => GapReport.Skip("answer-unread"),
    };
}
