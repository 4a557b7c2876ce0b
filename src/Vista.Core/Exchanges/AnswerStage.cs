using Vista.Prompts;

namespace Vista.Exchanges;

/// <summary>What is done with an answer that has a source.</summary>
internal static class AnswerStage
{
    public static GapReport Check(Source source, ExchangeAnswer answer, VistaAnalyzer analyzer) => answer.Kind switch
    {
        AnswerKind.Text => Attribution.Add(analyzer.GapChecker.Check(source.Text, answer.Text ?? "", source.Given), source),
        AnswerKind.ToolCall => GapReport.Skip("tool-call"),
        AnswerKind.Refusal => GapReport.Skip("refusal"),
        AnswerKind.Error => GapReport.Skip("error"),
        AnswerKind.Cut => GapReport.Skip("cut-short"),
        _ => GapReport.Skip("answer-unread"),
    };
}
