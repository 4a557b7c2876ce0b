using System.Globalization;
using CsCheck;
using Vista.Exchanges;

namespace Vista.Core.Tests.Gaps;

public sealed class GapCheckerTests
{
    private const string Source =
        "The council will close the Eastfield library on 3 May to repair its roof. Readers can borrow books at the town hall. "
        + "The repairs cost £80,000, and a heritage grant covers part of that. The library reopens in autumn with a new reading room.";

    private const string German = "Der Rat schließt die Bibliothek am 3. Mai, weil das Dach repariert wird. Die Kosten sind nicht gering.";

    private static readonly Gen<string> Texts = Gen.OneOf(
        "not", "n't", "no", "without", "or", "and", "May", "3", "1,200.50", "000", "million", "%", "$", "Q3", "v2.1", "3pm", "12:30",
        "U.S.", "rose",
        "fell", "roof", "Roof", "unsafe", "safe", "Anna", "WHO", "per", "cent", "of", "twenty", "first", "-", "'s", "_", ".", ",", ":",
        "\n", "#", "**",
        "\ud83d", "日", "é", "Summarize", "this", "tl;dr", "\"", "<a>", "```", " ", " ", " ", " ", " ", " ", " ", " ", " ", " ", " ", " ",
        " ", " ")
        .Array[0, 60].Select(string.Concat);

    [Fact]
    public void SourceItself_IsCoveredAndSupportedInFull()
    {
        var report = Check(Source, Source);
        Assert.Equal(GapVerdict.Pass, report.Verdict);
        Assert.Equal(1, report.Coverage, 6);
        Assert.Equal(1, report.Support, 6);
        Assert.Empty(report.Missing);
    }

    [Fact]
    public void OmittedSentence_IsListedAsPhrases()
    {
        var report = Check(
            Source, Source.Replace("The repairs cost £80,000, and a heritage grant covers part of that.", "", StringComparison.Ordinal));
        Assert.Contains(report.Missing, concept => concept.Text.Contains("£80,000", StringComparison.Ordinal));
        Assert.Contains(report.Missing, concept => concept.Text.StartsWith("heritage grant", StringComparison.Ordinal));
        Assert.DoesNotContain(report.Missing, concept => concept.Text.Contains("library", StringComparison.Ordinal));
    }

    [Fact]
    public void RepeatedConcept_IsListedOnceAndFirst()
    {
        var report =
            Check("The glacier melts. We saw the glacier. A road runs by the glacier. Snow is on the glacier.", "A road runs there.");
        Assert.Same(
            report.Missing[0], Assert.Single(report.Missing, concept => concept.Text.Contains("glacier", StringComparison.Ordinal)));
    }

    [Fact]
    public void ChangedNumber_IsExplainedWithTheRightOne() => Assert.Contains(
        "The summary says \"£90,000\" where the source says \"£80,000\": correct it.",
        Check(Source, Source.Replace("80", "90", StringComparison.Ordinal)).Feedback);

    [Theory]
    [InlineData("")]
    [InlineData(" \n")]
    [InlineData("Sure, here is a summary:")]
    [InlineData("<think>The user wants 20 words about Zanzibar, so")]
    public void EmptySummary_HasGaps(string summary)
    {
        var report = Check(Source, summary);
        Assert.Equal((GapVerdict.Gaps, 0), (report.Verdict, report.Coverage));
        Assert.NotEmpty(report.Missing);
    }

    [Theory]
    [InlineData("The cafe\u0301 in Malmo\u0308 will close on Friday.")]
    [InlineData("The cafe in Malmo will close on Friday.")]
    public void Accents_WrittenApartOrDropped_MakeNoOtherWord(string written)
    {
        const string Composed = "The café in Malmö will close on Friday.";

        Assert.All([Check(written, Composed), Check(Composed, written)], report => Assert.Equal((1, 1), (report.Coverage, report.Support)));
    }

    [Theory]
    [InlineData("", "The library closes.", "empty-source")]
    [InlineData(" … ", "", "empty-source")]
    [InlineData(Source, German, "language-mismatch")]
    [InlineData(Source, "El ayuntamiento cerrará la biblioteca de Eastfield.", "language-mismatch")]
    [InlineData(Source, "La bibliothèque ferme le 3 mai.", "language-mismatch")]
    [InlineData(Source, "Kirjasto suljetaan toukokuussa katon korjauksen vuoksi.", "language-mismatch")]
    [InlineData(Source, "Совет закроет библиотеку Eastfield.", "language-mismatch")]
    [InlineData(Source, "Eastfield 图书馆将于5月3日关闭。", "language-mismatch")]
    [InlineData(Source, "Eastfield bezárja a könyvtárat május 3-án.", "language-mismatch")]
    [InlineData(German, "The council closes the library.", "language-mismatch")]
    [InlineData(German, "Die Bibliothek wird im Mai geschlossen.", "unsupported-language")]
    public void TextsThatCannotBeCompared_AreSkipped(string source, string summary, string reason)
    {
        var report = Check(source, summary);
        Assert.Equal((GapVerdict.Skipped, reason), (report.Verdict, report.Skipped));
        Assert.Single(report.Feedback);
    }

    [Theory]
    [InlineData("""{"order_id": 7731, "status": "shipped", "carrier": "DHL", "eta_days": 3}""", "Order 7731 has shipped with DHL.")]
    [InlineData("Vincent van der Berg met Ana de la Cruz in Los Angeles.", "Van der Berg met De la Cruz in Los Angeles.")]
    public void EnglishWithFewGrammarWords_IsChecked(string source, string summary) =>
        Assert.Equal(GapVerdict.Pass, Check(source, summary).Verdict);

    [Theory]
    [InlineData("Renée Müller opened a café in Zürich in 2021. It serves 400 guests a day.", GapVerdict.Unsupported)]
    [InlineData("Rene\u0301e Mu\u0308ller opened a cafe\u0301 in 2021. It serves 400 guests a day.", GapVerdict.Unsupported)]
    [InlineData("Renée Müller's café serves 김치 and 비빔밥.", GapVerdict.Pass)]
    [InlineData("Renée Müller a ouvert un café à Zürich, où elle sert des déjeuners.", GapVerdict.Skipped)]
    [InlineData("그 카페는 김치 와 비빔밥 을 매일 손님에게 판매합니다.", GapVerdict.Skipped)]
    public void WordsTakenFromAnEnglishSource_DoNotMakeAnAnswerForeign(string answer, GapVerdict verdict)
    {
        const string source = "The café in Zürich was opened in 2021 by Renée Müller, and it serves 40 guests a day. "
            + "It is known for the 김치 and the 비빔밥 that it serves with them.";

        Assert.Equal(verdict, VistaAnalyzer.Default.CheckAnswer(source, "What do we know of the place?", answer).Verdict);
    }

    [Theory]
    [InlineData("The repairs of the library's roof cost £60,000.", GapVerdict.Unsupported)]
    [InlineData("The swimming pool gets heating and a sauna next year.", GapVerdict.Skipped)]
    public void SourceInTwoLanguages_ChecksOnlyAnAnswerThatRestsOnItsEnglish(string answer, GapVerdict verdict)
    {
        var source = Source + string.Concat(Enumerable.Repeat(" Бассейн получит отопление и сауну в следующем году.", 6));

        Assert.Equal(verdict, VistaAnalyzer.Default.CheckAnswer(source, "What is new?", answer).Verdict);
    }

    [Fact]
    public void ShortSummaryOfALongSource_NeedsLessCoverage()
    {
        var cases = Directory.GetFiles(Repository.PathOf("tests/Vista.Core.Tests/Gaps/Cases")).Order(StringComparer.Ordinal).ToArray();
        var report = Check(
            string.Join('\n', cases.Select(path => File.ReadAllText(path).Split("== ")[1])), File.ReadAllText(cases[0]).Split("== ")[1]);
        Assert.InRange(report.Coverage, 0.01, new GapOptions().MinCoverage);
        Assert.Equal(GapVerdict.Pass, report.Verdict);
    }

    [Fact]
    public void Thresholds_MoveTheVerdict()
    {
        const string Summary = "The Eastfield library shuts on 3 May for roof repairs that cost £90,000, and reopens in autumn.";
        Assert.Equal(GapVerdict.Unsupported, Check(Source, Summary).Verdict);
        Assert.Equal(GapVerdict.Pass, Check(Source, Summary, gaps => gaps.MaxUnsupported = 1).Verdict);
        Assert.Equal(GapVerdict.Gaps, Check(Source, Summary, gaps => (gaps.MaxUnsupported, gaps.MinCoverage) = (1, 1)).Verdict);
        Assert.Equal(GapVerdict.Unsupported, Check(Source, Summary, gaps => (gaps.MaxUnsupported, gaps.MinSupport) = (1, 1)).Verdict);
        Assert.Single(Check(Source, Summary, gaps => gaps.MaxMissing = 1).Missing);
    }

    [Fact]
    public void ThousandsOfFigures_AreStillChecked()
    {
        var source = string.Concat(
            Enumerable.Range(1, 5000).Select(i => string.Create(CultureInfo.InvariantCulture, $"The crate weighs {i * 10} kg. ")));
        var report = Check(source, source[..source.IndexOf("The crate weighs 5000", StringComparison.Ordinal)] + "The crate weighs 77 kg.");
        Assert.Equal("77 kg", Assert.Single(report.Unsupported).Text);
    }

    [Fact]
    public void AnyTexts_GiveASoundReport() => Gen.Select(Texts, Texts).SampleSeeded(
        pair =>
        {
            var (source, summary) = pair;
            var report = Check(source, summary);
            Assert.All([report.Coverage, report.Support, report.Score], figure => Assert.InRange(figure, 0, 1));
            Assert.Equal(report.Missing.OrderByDescending(concept => concept.Importance), report.Missing);
            AssertApart(source, report.Missing.Select(concept => (concept.Start, concept.Length, concept.Text)).Order());
            AssertApart(summary, report.Unsupported.Select(span => (span.Start, span.Length, span.Text)));
            Assert.Equivalent(report, Check(source, summary), strict: true);
        },
        cases: 1500);

    [Fact]
    public void AnyText_BacksItself() => Texts.SampleSeeded(text => Assert.Empty(Check(text, text).Unsupported), cases: 1500);

    [Fact]
    public void AnyPrompt_HasAPartOfItselfAsItsSource() => Texts.SampleSeeded(
        text =>
            Assert.Contains(
                SourceFinder.Find(new([new(MessageRole.User, text)]), GapMode.Auto)?.Text ?? "", text, StringComparison.Ordinal),
        cases: 1500);

    private static void AssertApart(string text, IEnumerable<(int Start, int Length, string Text)> spans)
    {
        var end = 0;
        foreach (var span in spans)
        {
            Assert.InRange(span.Start, end, text.Length);
            Assert.Equal(text.Substring(span.Start, span.Length), span.Text);
            end = span.Start + span.Length;
        }
    }

    private static GapReport Check(string source, string summary, Action<GapOptions>? configure = null)
    {
        var options = new VistaOptions();
        configure?.Invoke(options.Gaps);
        return new VistaAnalyzer(options).CheckSummary(source, summary);
    }
}
