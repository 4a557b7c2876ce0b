using CsCheck;
using Vista.Gaps;
using Vista.Languages;
using Vista.Ranking;
using Vista.Vectors;

namespace Vista.Core.Tests.Gaps;

public sealed class RiskTests
{
    private const string Source =
        "Dr. Lund runs the mill at Askby. It ground 640 tonnes of rye in April. A second silo opens in autumn. Tours are free on Sundays.";

    private const string Faithful = "The mill ground 640 tonnes of rye in April.";
    private const string MadeUp = "Its bakery exports frozen pastries to luxury hotels abroad.";

    private static readonly Gen<string> Texts = Gen.OneOf(
        "{", "}", "[", "]", "\"", "\\n", "\\u00e9", "\\", ":", ",", "false", "null", "|", "---", "\n", "\n", "\r\n", "<a>", "</a>", "<td>", "<table>",
        "<x k=\"", ">", "&amp;", "**", "_", "#", "(", ")", "1", "12:30", "2031-04-09T16:45:30Z", "-->", "Ann", "Bob", "I", "from", "to", "not",
        "mill", "million", "point", "oh", "twenty", ".", "?", "\u202f", "\ud83d", "```", "</think>", " ", " ", " ", " ", " ", " ", " ", " ")
        .Array[0, 60].Select(string.Concat);

    [Fact]
    public void Claims_AreSpansOfTheAnswer_WithTheSentencesThatTheyRestOn()
    {
        const string Answer = "Sure!\n- Dr. Lund's mill ground **640** tonnes of rye [1].\n- Sunday tours are free.";

        var claims = VistaAnalyzer.Default.CheckSummary(Source, Answer).Claims;

        Assert.Equal(["Dr. Lund's mill ground **640** tonnes of rye [1].", "Sunday tours are free."], claims.Select(claim => Answer.Substring(claim.Start, claim.Length)));
        Assert.Equal(
            ["It ground 640 tonnes of rye in April.", "Dr. Lund runs the mill at Askby.", "Tours are free on Sundays."],
            claims.SelectMany(claim => claim.Evidence).Select(evidence => Source.Substring(evidence.Start, evidence.Length)));
    }

    [Fact]
    public void MadeUpClaim_IsTheRiskiest_AndRaisesTheAnswersRisk()
    {
        var (faithful, spoiled) = (Check(Faithful), Check($"{Faithful} {MadeUp}"));

        Assert.InRange(faithful.Risk, 0.001, 0.15);
        Assert.InRange(spoiled.Risk, 0.5, 1);
        Assert.Equal(MadeUp, spoiled.Claims.MaxBy(claim => claim.Risk)!.Text);
    }

    [Fact]
    public void MaxRisk_MovesTheVerdict_ButLetsNoChangedNumberPass()
    {
        Assert.Equal(GapVerdict.Pass, Check(Faithful).Verdict);
        Assert.Equal(GapVerdict.Unsupported, Check(Faithful, maxRisk: 0).Verdict);
        Assert.Equal(GapVerdict.Unsupported, Check(Faithful.Replace("640", "460", StringComparison.Ordinal), maxRisk: 1).Verdict);
    }

    [Fact]
    public void Answer_MayRepeatItsQuestion_AndNeedCoverNothing()
    {
        const string Answer = "Yes, your 14 pupils from Lisbon can take a free tour on Sunday.";

        Assert.Equal(GapVerdict.Unsupported, VistaAnalyzer.Default.CheckSummary(Source, Answer).Verdict);
        Assert.Equal(GapVerdict.Pass, VistaAnalyzer.Default.CheckAnswer(Source, "Can my 14 pupils from Lisbon take a tour?", Answer).Verdict);
    }

    [Fact]
    public void AnyTexts_GiveClaimsAndEvidenceWithinThem() => Gen.Select(Texts, Texts).SampleSeeded(
        pair =>
        {
            var (source, answer) = pair;
            var report = VistaAnalyzer.Default.CheckAnswer(source, "Why?", answer);
            var end = 0;
            foreach (var claim in report.Claims)
            {
                Assert.InRange(claim.Start, end, answer.Length);
                Assert.Equal(answer.Substring(claim.Start, claim.Length), claim.Text);
                Assert.InRange(claim.Risk, 0, report.Risk);
                Assert.All(claim.Evidence, evidence => Assert.InRange(evidence.Length, 0, source.Length - evidence.Start));
                end = claim.Start;
            }

            Assert.InRange(report.Risk, 0, 1);
        },
        cases: 3000);

    [Fact]
    public void AnotherLanguage_IsItsFiles()
    {
        const string Files = """
            [grammar] Small words.
            der die das im am hat wird
            [native] Common words.
            der die das und nicht
            [negation] Negations.
            nicht kein keine
            [cardinals] Numbers.
            6 sechs; 12 zwölf;
            [months] Months.
            3 märz; 5 mai;
            """;
        var german = new Language(new LanguageData([("german.txt", Files)]), word => word.TrimEnd("en").Length);
        var checker = new GapChecker(VectorTable.BuiltIn, new() { MaxRisk = 1 }) { Languages = [german] };
        const string Text = "Die Mühle hat zwölf Silos. Das Lager wird nicht verkauft.";

        Assert.Empty(checker.Check(Text, "Die Mühle hat 12 Silos.").Unsupported);
        Assert.Equal(UnsupportedReason.Number, Assert.Single(checker.Check(Text, "Die Mühle hat sechs Silos.").Unsupported).Reason);
        Assert.Equal(UnsupportedReason.Negation, Assert.Single(checker.Check(Text, "Das Lager wird verkauft.").Unsupported).Reason);
    }

    [Theory]
    [InlineData("automobiles", "car", "Synonym")]
    [InlineData("decision", "decided", "Derived")]
    [InlineData("fertile", "sterile", "Opposite")]
    [InlineData("costly", "cheap", "Contrast")]
    [InlineData("cereal", "wheat", "Broader")]
    [InlineData("rye", "wheat", "Sibling")]
    [InlineData("rye", "piano", "None")]
    public void Thesaurus_RelatesInflectedWords(string word, string other, string relation) =>
        Assert.Equal(relation, Thesaurus.Relate(Language.English.Lexemes.Of(word).Links, Language.English.Lexemes.Of(other).Links).ToString());

    [Theory]
    [InlineData(0, 0, 0.5 + 1)]
    [InlineData(2, 3, 0.5 + 2)]
    [InlineData(2, 4, 0.5 + 4)]
    public void TreeFile_OfVersion1_Opens(float a, float b, double logOdds)
    {
        using var file = File.OpenRead(Repository.PathOf("tests/Vista.Core.Tests/Fixtures/trees-v1.json"));

        Assert.Equal(logOdds, TreeFile.Read(file, "trees").Predict([a, b]));
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "trees has version 2, and this release reads version 1.")]
    [InlineData("[1,3,1,2]", "[7,3,1,2]", "trees has a malformed tree.")]
    public void TreeFile_ThatCannotBeUsed_NamesTheCause(string from, string to, string message)
    {
        var text = File.ReadAllText(Repository.PathOf("tests/Vista.Core.Tests/Fixtures/trees-v1.json")).Replace(from, to, StringComparison.Ordinal);

        Assert.Equal(message, Assert.Throws<VistaException>(() => TreeFile.Read(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)), "trees")).Message);
    }

    [Fact]
    public void WeightFile_OpensVersion1_AndNamesADamagedLine()
    {
        Assert.Equal([("free", 0.5f)], WeightFile.Read("vista-weights 1\r\nword free 0.5\r\n", "weights")["word"]);
        Assert.Equal("weights is damaged at line 2.", Assert.Throws<VistaException>(() => WeightFile.Read("vista-weights 1\nword free", "weights")).Message);
        Assert.Throws<VistaException>(() => WeightFile.Read("vista-weights 2\n", "weights"));
    }

    private static GapReport Check(string answer, double? maxRisk = null) =>
        new VistaAnalyzer(new() { Gaps = { MaxRisk = maxRisk ?? new GapOptions().MaxRisk } }).CheckAnswer(Source, "What does the mill do?", answer);
}
