using Vista.Exchanges;

namespace Vista.Core.Tests.Exchanges;

public sealed class FinishReasonTests
{
    [Theory]
    [InlineData("compaction", "So far", AnswerKind.Cut)]
    [InlineData("TIMEOUT", "So far", AnswerKind.Cut)]
    [InlineData("OTHER", "", AnswerKind.Cut)]
    [InlineData("NO_IMAGE", "\n", AnswerKind.Cut)]
    [InlineData("length", "", AnswerKind.Cut)]
    [InlineData("OTHER", "So far", AnswerKind.Text)]
    [InlineData("length", null, AnswerKind.Text)]
    [InlineData("STOP", "", AnswerKind.Text)]
    [InlineData("TOOL_CALL", "", AnswerKind.ToolCall)]
    [InlineData("failed", "", AnswerKind.Error)]
    public void ReasonAndText_SayWhetherThereIsAnAnswer(string reason, string? text, AnswerKind kind) =>
        Assert.Equal(kind, FinishReasons.Apply(new() { Text = text, FinishReasons = [reason] }).Kind);
}
