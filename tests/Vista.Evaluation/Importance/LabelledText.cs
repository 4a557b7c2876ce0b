namespace Vista.Evaluation.Importance;

/// <summary>A text's words, and how important people found each.</summary>
internal sealed record LabelledText(string[] Words, double[] Labels)
{
    /// <summary>Gets whether there are enough words, and enough difference between them, for a ranking to be judged.</summary>
    public bool CanBeRanked => Words.Length >= 5 && Labels.Distinct().Count() > 1;

    /// <summary>Drops punctuation, which is easy to rank, and words outside ASCII.</summary>
    public LabelledText WordsOnly()
    {
        if (Words.Length != Labels.Length)
        {
            throw new VistaException($"A text has {Words.Length} words but {Labels.Length} labels.");
        }

        var kept = Words.Zip(Labels).Where(pair => System.Text.Ascii.IsValid(pair.First) && pair.First.Any(char.IsLetterOrDigit)).ToArray();
        return new([.. kept.Select(pair => pair.First)], [.. kept.Select(pair => pair.Second)]);
    }
}
