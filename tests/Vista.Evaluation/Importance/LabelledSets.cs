namespace Vista.Evaluation.Importance;

/// <summary>The sets of labelled texts, as the columns of a table whose rows are ways of ranking words.</summary>
internal sealed class LabelledSets(IReadOnlyList<(string Name, LabelledText[] Texts)> sets)
{
    public static LabelledSets Read(DataFolder data) => new(
    [
        .. data.ReadSets<LabelledText>("importance")
            .Select(set => (set.Name, set.Rows.Select(text => text.WordsOnly()).Where(text => text.CanBeRanked).ToArray())),
    ]);

    /// <summary>Takes texts at even steps from each set, to make about this many words of it.</summary>
    public LabelledSets Sample(int words) => new(
    [
        .. sets.Select(set =>
        {
            var step = Math.Max(1, set.Texts.Sum(text => text.Words.Length) / words);
            return (set.Name, set.Texts.Where((_, index) => index % step == 0).ToArray());
        }),
    ]);

    public void StartTable(string heading) =>
        MarkdownTable.Start([heading, .. sets.Select(set => $"{set.Name} ({set.Texts.Length} texts)")]);

    /// <summary>Prints, for each set, the mean over its texts of Spearman's correlation between the ranker and the labels.</summary>
    public void PrintRow(string name, Ranker ranker) => MarkdownTable.Row(
    [
        name,
        .. sets.Select(set => Statistics.MeanWithError(
            [.. set.Texts.Select(text => Statistics.Spearman(ranker(text.Words), text.Labels))])),
    ]);
}
