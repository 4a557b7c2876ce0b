using CsCheck;
using Vista.Exchanges;
using Vista.Prompts;
using Vista.Reading;

namespace Vista.Core.Tests.Prompts;

public sealed class LayoutPropertyTests
{
    private static readonly Gen<string> Piece = Gen.OneOf(
        "Context:", "Question:", "Answer:", "Q:", "A:", "Sources:", "# Rules", "## Example", "Observation:", "Title:", "Text:", "[1]",
        "[2]", "Document 1:", "Document 2", "a.pdf:", "---", "```", "```py", "\"\"\"", "<context>", "</context>", "<doc id=\"1\">",
        "</doc>", "<prompt>", "</prompt>", "<question>", "</question>", "<task>", "</task>", "<table>", "<td>", "{", "}", "[", "]",
        "{\"text\":", "\"", "\\", "|", "a,b", "(", ")", "**", "#", "-", "1.", ":", "<<<<<<< a", "&amp;", "https://a.b", "\ud800", "日本",
        "[٣] 5", "Source ２: 7", "Why is that?", "Grade this essay:", "say", "Use the following documents to answer.", "one of:", "I think so.",
        "The glacier has carved a valley between the two ridges, and its meltwater feeds a lake on the plain far below them.");

    private static readonly Gen<string> Text =
        Gen.Select(Piece, Gen.OneOf("", " ", " ", "\n", "\n", "\n\n", "\r\n", "\t"), string.Concat).Array[0, 24].Select(string.Concat);

    private static readonly Gen<PromptMessage[]> Prompt =
        Gen.Select(Gen.Enum<MessageRole>(), Text.Array[0, 2], (role, parts) => new PromptMessage(role, parts)).Array[1, 3];

    [Fact]
    public void AnyPrompt_HasStretchesInOrder_ThatHoldItsPassages()
    {
        var passages = 0;
        Prompt.SampleSeeded(
            messages =>
            {
                var layout = new PromptLayout(messages);
                foreach (var (index, message) in messages.Index())
                {
                    var own = layout[index];
                    AssertInOrder(own.Stretches.Select(stretch => stretch.Span), message.Text);
                    AssertInOrder(own.Passages.Select(passage => passage.Span), message.Text);
                    Assert.All(own.Passages, passage => Assert.True(Holds(passage.Span, passage.Body)));
                    Assert.All(own.Passages, passage =>
                        Assert.Contains(own.Stretches, each => each.IsGiven && Holds(each.Span, passage.Span)));
                    Assert.True(own.Ask is null || own.Stretches.Any(each => each.Role == StretchRole.Ask && each.Span == own.Ask.Span));
                    passages += own.Passages.Length;
                }
            },
            cases: 4000);
        Assert.True(passages > 1000, $"Only {passages} passages were found, so little was tested.");
    }

    [Fact]
    public void AnyText_HasBlocksInOrder_AndMarkupWithinIt() => Text.SampleSeeded(
        text =>
        {
            var document = new Document(text);

            AssertInOrder(document.Blocks.Select(block => block.Span), text);
            Assert.All(document.Plain.Markup(), span => Assert.True(Holds(new(0, text.Length), span)));
        },
        cases: 4000);

    [Fact]
    public void AnyPrompt_IsStrippedAndScoredWithoutAFault() => Prompt.SampleSeeded(
        messages =>
        {
            ExchangeRequest request = new() { Messages = messages, Strip = StripLevel.Balanced };

            var report = new VistaPipeline().Begin(request, VistaAnalyzer.Default).Report;

            Assert.DoesNotContain("fault", report.Skipped);
            Assert.All(report.TopWords, word =>
                Assert.Equal(word.Text, report.Messages[report.Focus!.Value.Message].Relevance![word.Index].Text));
        },
        cases: 2000);

    private static bool Holds(TextSpan outer, TextSpan inner) => inner.Length >= 0 && inner.Start >= outer.Start && inner.End <= outer.End;

    private static void AssertInOrder(IEnumerable<TextSpan> spans, string text)
    {
        var end = 0;
        foreach (var span in spans)
        {
            Assert.True(Holds(TextSpan.Between(end, text.Length), span), $"{span} is not between {end} and {text.Length}.");
            end = span.End;
        }
    }
}
