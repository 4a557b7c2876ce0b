using Vista.Gaps;
using Vista.Grounding;
using Vista.Vectors;

namespace Vista.Evaluation.Summaries;

/// <summary>A set of summaries that people have rated, and the figure of Vista's that should agree with them.</summary>
internal sealed class RatedSet(string name, RatedSummary[] rows)
{
    public const int Folds = 5;

    private readonly Dictionary<Tuning, GapReport[]> _reports = [];

    public string Name => name;

    public RatedSummary[] Rows => rows;

    /// <summary>Gets what the ratings are of, which a set's name tells.</summary>
    public string Measure { get; } = name.StartsWith("qags", StringComparison.Ordinal)
        ? "support"
        : name == "summeval" ? "score" : "coverage";

    /// <summary>Gets each row's fold. All summaries of a source are in the same one.</summary>
    public int[] FoldOf { get; } = Deal(rows);

    public GapReport[] Check(Tuning tuning)
    {
        var checker = new GapChecker(VectorTable.BuiltIn, new GapOptions()) { Tuning = tuning };
        return _reports.TryGetValue(tuning, out var known)
            ? known
            : _reports[tuning] = [.. rows.Select(row => checker.Check(row.Source, row.Summary))];
    }

    public double[] Predict(Tuning tuning) =>
        [.. Check(tuning).Select(report => Measure switch { "support" => report.Support, "score" => report.Score, _ => report.Coverage })];

    /// <summary>Gives the rank correlation with the ratings, within each document and then averaged.</summary>
    public double Correlate(IReadOnlyList<double> values, int? leftOutFold = null) => Enumerable.Range(0, rows.Length)
        .Where(i => FoldOf[i] != leftOutFold)
        .GroupBy(i => rows[i].Doc)
        .Average(document => Statistics.Spearman(document.Select(i => rows[i].Rating), document.Select(i => values[i])));

    private static int[] Deal(RatedSummary[] rows)
    {
        var folds = rows.Select(row => row.Source).Distinct().Index().ToDictionary(source => source.Item, source => source.Index % Folds);
        return [.. rows.Select(row => folds[row.Source])];
    }
}
