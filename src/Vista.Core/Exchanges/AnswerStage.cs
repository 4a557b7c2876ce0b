using Vista.Prompts;

namespace Vista.Exchanges;

/// <summary>What is done with the answer to a request for a summary.</summary>
internal static class AnswerStage
{
    public static GapReport Check(Source source, ExchangeAnswer answer, VistaAnalyzer analyzer) => answer.Kind switch
    {
        AnswerKind.Text => analyzer.CheckSummary(source.Text, answer.Text ?? ""),
        AnswerKind.ToolCall => GapReport.Skip("tool-call"),
        AnswerKind.Refusal => GapReport.Skip("refusal"),
        AnswerKind.Error => GapReport.Skip("error"),
        AnswerKind.Cut => GapReport.Skip("cut-short"),
        _ => GapReport.Skip("answer-unread"),
    };
}
