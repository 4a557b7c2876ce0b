namespace Vista.Core.Tests.Gaps;

/// <summary>
/// Runs the model-labelled documents in Cases/. A file has a source, then summaries that are faithful or too thin.
/// Each line under "wrong" spoils the summary above it: what to replace, with what, and the reason to be reported.
/// </summary>
public sealed class GapCaseTests
{
    private static readonly string Folder = Repository.PathOf("tests/Vista.Core.Tests/Gaps/Cases");

    private static readonly VistaAnalyzer AtAnyRisk = new(new() { Gaps = { MaxRisk = 1 } });

    public static TheoryData<string> Files => [.. Directory.GetFiles(Folder).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Files))]
    public void FaithfulSummary_HasNoPlainFindingAndNoGaps(string file) => Assert.All(Read(file, "faithful"), item =>
    {
        var report = AtAnyRisk.CheckSummary(item.Source, item.Text);
        Assert.Empty(report.Unsupported);
        Assert.Equal(GapVerdict.Pass, report.Verdict);
    });

    [Fact]
    public void FaithfulSummaries_MostlyPass_AndHaveAMiddlingRiskAtWorst()
    {
        var reports = Directory.GetFiles(Folder).SelectMany(path => Read(path, "faithful")).Concat(Read("storm.txt", "reworded"))
            .Select(item => VistaAnalyzer.Default.CheckSummary(item.Source, item.Text)).ToArray();

        Assert.InRange(reports.Count(report => report.Verdict == GapVerdict.Unsupported), 0, reports.Length / 4);
        Assert.All(reports, report => Assert.InRange(report.Risk, 0, 0.5));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void ThinSummary_HasGaps(string file) =>
        Assert.All(
            Read(file, "thin"), item => Assert.Equal(GapVerdict.Gaps, VistaAnalyzer.Default.CheckSummary(item.Source, item.Text).Verdict));

    [Theory]
    [MemberData(nameof(Files))]
    public void SpoiledSummary_IsUnsupportedWhereItWasChanged(string file) => Assert.All(Read(file, "wrong"), item =>
        Assert.All(item.Text.Split('\n'), line =>
        {
            var edit = line.Split(" => ");
            var at = item.Above.IndexOf(edit[0], StringComparison.Ordinal);
            var report = VistaAnalyzer.Default.CheckSummary(item.Source, item.Above.Remove(at, edit[0].Length).Insert(at, edit[1]));

            Assert.Equal(GapVerdict.Unsupported, report.Verdict);
            Assert.Contains(
                Enum.Parse<UnsupportedReason>(edit[2], ignoreCase: true),
                report.Unsupported.Where(span => span.Start < at + edit[1].Length
                    && span.Start + span.Length > at).Select(span => span.Reason));
        }));

    private static (string Source, string Above, string Text)[] Read(string file, string kind)
    {
        var sections =
            File.ReadAllText(Path.Combine(Folder, file)).Split("== ")[1..].Select(text => text.TrimEnd().Split('\n', 2)).ToArray();
        var found = sections.Index().Where(section => section.Item[0] == kind).ToArray();
        Assert.NotEmpty(found);
        return [.. found.Select(section => (sections[0][1], sections[section.Index - 1][1], section.Item[1]))];
    }
}
