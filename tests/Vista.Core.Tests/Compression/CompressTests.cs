using System.Text.Json;
using System.Xml.Linq;
using static Vista.Testing.Handbook;

namespace Vista.Core.Tests.Compression;

public sealed class CompressTests
{
    private static readonly VistaAnalyzer Analyzer = VistaAnalyzer.Default;

    [Theory]
    [InlineData("Cite the documents by number.\n\n", "Document [{0}] (Title: {1}) {2}", "\n\nQuestion: ASK\nAnswer:")]
    [InlineData("<docs>\n", "<doc id=\"{0}\">\n<title>{1}</title>\n<text>{2}</text>\n</doc>", "\n</docs>\n\nASK")]
    [InlineData("ASK\n\nBase your reply on these search results.\n\n", "## {1}\n{2}", "\n\nShort replies are preferred. Citations matter.")]
    [InlineData("Today is Monday. Replies go to customers.\r\n\r\n", "{1}\r\n{2}", "\r\n\r\nASK")]
    public void Prompt_KeepsItsFrameAndTheAnswerWithItsTitle(string before, string passage, string after)
    {
        (before, after) = (before.Replace("ASK", Question), after.Replace("ASK", Question));

        var text = Analyzer.Compress(before + Lay(passage) + after, ratio: 0.2).Text;

        Assert.StartsWith(before, text);
        Assert.EndsWith(after, text);
        Assert.Matches($@"Billing\W*(title>\n<text>)?{Answer}", text);
        Assert.DoesNotContain(Aside, text);
    }

    [Theory, InlineData('\n', '\r'), InlineData(' ', '\u00A0')]
    public void OtherSpacing_IsReadAlike_AndStays(char usual, char other)
    {
        var text = Analyzer.Compress(Prompt.Replace(usual, other), ratio: 0.2).Text;

        Assert.DoesNotContain(usual, text);
        Assert.DoesNotContain(Aside, text.Replace(other, usual));
        Assert.Equal(Analyzer.Compress(Prompt, ratio: 0.2).Text, text.Replace(other, usual));
    }

    [Theory, InlineData(0.1), InlineData(0.33), InlineData(0.6)]
    public void Ratio_IsNearlyUsedAndNotPassed(double ratio)
    {
        var result = Analyzer.Compress(Material, Question, ratio);

        Assert.InRange((double)result.TokensAfter / result.TokensBefore, ratio - 0.04, ratio);
    }

    [Theory, InlineData(60), InlineData(150), InlineData(500)]
    public void MaxTokens_BoundsTheWholeText(int most)
    {
        var result = Analyzer.CompressToFit(Prompt, most);

        Assert.InRange(result.TokensAfter, most - 30, most);
        Assert.Contains(Answer, result.Text);
    }

    [Fact]
    public void BudgetThatNothingFits_StillKeepsTheBestSentence() => Assert.Contains(Answer, Analyzer.CompressToFit(Prompt, 1).Text);

    [Theory]
    [InlineData("Summarize the sources.", "needs-whole-text")]
    [InlineData("Translate the billing chapter into German.", "needs-whole-text")]
    [InlineData("How many times is the sales team mentioned?", "needs-whole-text")]
    [InlineData("Can you list all the teams?", "needs-whole-text")]
    [InlineData("What are the main points?", "needs-whole-text")]
    [InlineData("Are there any typos in this text?", "needs-whole-text")]
    [InlineData("Write a poem about invoices.", "no-question")]
    [InlineData("Wann werden die Rechnungen an die Kunden verschickt?", "not-english")]
    [InlineData("Which volcano erupted near Naples?", "no-match")]
    [InlineData("How many gigabytes does a workspace have?", null)]
    [InlineData("invoices emailed", null)]
    public void Ask_DecidesWhetherAnythingIsCut(string ask, string? skip)
    {
        var prompt = Prompt.Replace(Question, ask);

        var result = Analyzer.Compress(prompt);

        Assert.Equal((skip, skip is not null), (result.Skipped, result.Text == prompt));
    }

    [Theory]
    [InlineData(
        "def fee_{0}(order):\n    \"\"\"Adds the fee for the invoices that are emailed.\"\"\"\n    return order + {0}\n", "not-prose")]
    [InlineData("2026-01-05 10:{0:00}:00 INFO The invoices were emailed to every customer on the list.", "not-prose")]
    [InlineData("id: {0}, kind: invoices, state: emailed, note: sent on time to the customer", "not-prose")]
    [InlineData("- invoices {0}: emailed", "not-prose")]
    [InlineData("| {0} | The invoices were emailed to the customer. | paid |", "not-prose")]
    [InlineData("{{\"id\":{0},\"note\":\"The invoices were emailed to the customer on time, and they were paid in full a week later.\"}}",
        "not-prose")]
    [InlineData("Die Rechnung {0} wird am ersten Werktag des Monats an die Kunden verschickt, und das ist auch gut so.\n", "not-english")]
    public void CodeDataAndOtherLanguages_AreLeftWhole(string line, string skip) => Assert.Equal(
        skip, Analyzer.Compress(string.Join('\n', Enumerable.Range(0, 50).Select(i => string.Format(null, line, i))), Question).Skipped);

    [Theory]
    [InlineData("```python\nprint('It is a full sentence, in code.')\n```")]
    [InlineData("```\nnpm install\n\nmake all\n```")]
    [InlineData("| Gate | Hours |\n|---|---|\n| North | 9 to 5 |")]
    [InlineData("--- a/gate.md\n+++ b/gate.md\n@@ -1 +1 @@\n-The gate is shut at night.\n+The gate is open at night.")]
    [InlineData("if (gate.IsOpen) {\n    Greet(guest);\n}")]
    public void BlockAmongProse_StaysWithItsLabel(string block)
    {
        var text = Analyzer.Compress($"{Material}\n{block}\nThat is all there is to the gate.", Question, 0.1).Text;

        Assert.Contains(block, text);
        Assert.Contains("[5] Premises", text);
        Assert.DoesNotContain(Aside, text);
    }

    [Fact]
    public void Html_StaysWellFormed()
    {
        var page = Lay("<div class=\"a. B\"><h2>{1}</h2>\n<p>{2}</p></div>", "\n").Replace("the legal", "<b>the legal")
            .Replace("the travel", "</b>the travel");

        var text = Analyzer.Compress($"<page>{page}</page>", Question, 0.2).Text;

        Assert.Contains(Answer, XElement.Parse(text).Value);
        Assert.Contains(Mark, text);
    }

    [Fact]
    public void ProseInJsonStrings_IsCut_AndEveryFieldStays()
    {
        var hits = Passages.Select((passage, id) => new { id, passage.Title, content = passage.Text.Replace(". ", " in the \"café\".\n") });

        var text = Analyzer.Compress(JsonSerializer.Serialize(hits, JsonSerializerOptions.Web), Question, 0.2).Text;

        var kept = JsonElement.Parse(text).EnumerateArray().ToList();
        Assert.Equal(Passages.Select(passage => passage.Title), kept.Select(hit => hit.GetProperty("title").GetString()));
        Assert.StartsWith($"{Answer[..^1]} in the \"café\".", kept[2].GetProperty("content").GetString());
        Assert.DoesNotContain(Aside, text);
    }

    [Theory]
    [InlineData("Invoices are emailed on the first working day of each month!", 1)]
    [InlineData("Invoices are emailed on the third working day of each month.", 2)]
    [InlineData("Invoices are not emailed on the first working day of each month.", 2)]
    public void NearDuplicate_Goes_UnlessItSaysSomethingElse(string other, int copies) =>
        Assert.Equal(copies, Analyzer.Compress($"{Material}\n\n[6] Billing\n{other}", Question, 0.9).Text.Split("working day").Length - 1);

    [Fact]
    public void OneLongPage_IsRankedByItsParagraphs() =>
        Assert.Contains(Answer, Analyzer.Compress($"<document>\n{Lay("{2}")}\n</document>\n\n{Question}", ratio: 0.05).Text);

    [Theory]
    [InlineData("", null, "no-passages")]
    [InlineData(Question, null, "no-passages")]
    [InlineData(Answer, Question, "small-context")]
    [InlineData(Answer, " ", "no-question")]
    public void LittleOrNothing_IsNamed(string text, string? question, string skip) =>
        Assert.Equal(skip, Analyzer.Compress(text, question).Skipped);

    [Theory, InlineData(0.04), InlineData(1), InlineData(double.NaN)]
    public void RatioOutOfRange_NamesTheRange(double ratio) =>
        Assert.Contains("0.05 to 0.95", Assert.Throws<VistaException>(() => Analyzer.Compress(Prompt, ratio: ratio)).Message);

    [Theory]
    [InlineData("OFF", "off"), InlineData(" Lossless", "lossless"), InlineData(".330", "0.33")]
    [InlineData("0,5", null), InlineData("1", null), InlineData("NaN", null), InlineData("", null), InlineData("on", null)]
    public void Level_IsReadStrictly(string text, string? written) =>
        Assert.Equal(written, CompressLevel.TryParse(text, out var level) ? level.ToString() : null);
}
