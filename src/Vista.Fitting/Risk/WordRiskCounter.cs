namespace Vista.Fitting;

/// <summary>Counts how often each new word was part of an error, against how often a new word of its set was.</summary>
internal sealed class WordRiskCounter
{
    /// <summary>A word has a figure of its own once the answers to this many sources have brought it in.</summary>
    private const int FewestSources = 4;

    /// <summary>This many errors are added to both those found and those expected, which draws a rare word towards 0.</summary>
    private const double Smoothing = 2;

    private readonly Dictionary<ulong, (string Text, Dictionary<string, (double Found, double Expected)> BySource)> _words = [];

    public WordRiskCounter(IEnumerable<LabelledAnswer> answers)
    {
        foreach (var set in answers.GroupBy(answer => answer.Set))
        {
            var uses =
                set.SelectMany(answer => answer.Claims.SelectMany(claim => claim.NewWords.Select(word => (answer.Source, Word: word))))
                .Where(use => use.Word.Text.All(char.IsAsciiLetter)).ToArray();
            var rate = uses.Average(use => use.Word.IsWrong ? 1.0 : 0);

            // Many answers to one source repeat each other, so a source counts for less than its uses.
            foreach (var ofSource in uses.GroupBy(use => (use.Word.Facts.Concept, use.Source)))
            {
                _words.TryAdd(ofSource.Key.Concept, (ofSource.First().Word.Text, []));
                var count = Math.Sqrt(ofSource.Count());
                _words[ofSource.Key.Concept].BySource[ofSource.Key.Source] =
                    (count * ofSource.Average(use => use.Word.IsWrong ? 1.0 : 0), count * rate);
            }
        }
    }

    public IEnumerable<(string Word, float Risk)> All => _words.Select(word => (word.Value.Text, Risk: RiskOf(word.Key, without: null)))
        .Where(word => word.Risk != 0).OrderBy(word => word.Text, StringComparer.Ordinal);

    /// <summary>
    /// Gives the figures of some words as if a source had not been counted, which is how the trees must see them in training.
    /// </summary>
    public Dictionary<ulong, float> Without(string source, IEnumerable<ulong> concepts) =>
        concepts.Distinct().Where(_words.ContainsKey).ToDictionary(concept => concept, concept => RiskOf(concept, source));

    private float RiskOf(ulong concept, string? without)
    {
        var (found, expected, sources) = (Smoothing, Smoothing, 0);
        foreach (var (source, counts) in _words[concept].BySource)
        {
            (found, expected, sources) = source == without
                ? (found, expected, sources)
                : (found + counts.Found, expected + counts.Expected, sources + 1);
        }

        return sources < FewestSources ? 0 : (float)Math.Round(Math.Log(found / expected), 1);
    }
}
