using Vista.Grounding;

namespace Vista.Evaluation.Summaries;

/// <summary>Compares the gap check's figures and verdicts with people's ratings, beside length and ROUGE.</summary>
internal static class SummaryReport
{
    public static void Print(DataFolder data)
    {
        var sets = Array.ConvertAll(data.ReadSets<RatedSummary>("summaries"), set => new RatedSet(set.Name, set.Rows));
        MarkdownTable.Start("Set", "Summaries", "Figure", "Vista", "Held out", "Length", "ROUGE-1", "ROUGE-2");
        foreach (var set in sets)
        {
            MarkdownTable.Row(
                set.Name,
                $"{set.Rows.Length}",
                set.Measure,
                $"{set.Correlate(set.Predict(Tuning.Default)):0.000}",
                $"{CrossValidation.HeldOut(set, sets):0.000}",
                Baseline(set, row => row.Summary.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length),
                Baseline(set, row => Rouge.Of(row, 1, set.Measure)),
                Baseline(set, row => Rouge.Of(row, 2, set.Measure)));
        }

        MarkdownTable.Start("Summaries", "Count", "pass", "gaps", "unsupported", "skipped");
        foreach (var set in sets.Where(set => set.Measure == "support"))
        {
            PrintVerdicts(set, "faithful", rating => rating == 1);
            PrintVerdicts(set, "unfaithful", rating => rating < 1);
        }

        foreach (var set in sets.Where(set => set.Measure != "support"))
        {
            var ratings = set.Rows.Select(row => row.Rating).Order().ToArray();
            PrintVerdicts(set, "best quarter", rating => rating >= ratings[ratings.Length * 3 / 4]);
            PrintVerdicts(set, "worst quarter", rating => rating <= ratings[ratings.Length / 4]);
        }
    }

    private static string Baseline(RatedSet set, Func<RatedSummary, double> predict) =>
        $"{set.Correlate([.. set.Rows.Select(predict)]):0.000}";

    private static void PrintVerdicts(RatedSet set, string group, Func<double, bool> isInGroup)
    {
        var reports = set.Check(Tuning.Default).Where((_, row) => isInGroup(set.Rows[row].Rating)).ToArray();
        var shares =
            Enum.GetValues<GapVerdict>().Select(verdict => (double)reports.Count(report => report.Verdict == verdict) / reports.Length);
        MarkdownTable.Row([$"{set.Name}, {group}", $"{reports.Length}", .. shares.Select(share => $"{share:0%}")]);
    }
}
