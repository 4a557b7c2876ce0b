namespace Vista.Fitting;

/// <summary>Tells which sources are one text. Two sets may have the same article, and one set several excerpts of it.</summary>
internal sealed class Originals
{
    private const int WordsOfRun = 8;

    private readonly Dictionary<string, string> _ofSource = [];

    public Originals(IEnumerable<LabelledAnswer> answers)
    {
        Dictionary<string, string> ofRun = [];
        foreach (var answer in answers.DistinctBy(answer => answer.Source).OrderByDescending(answer => answer.Text.Source.Length))
        {
            var words = QuestionRow.Plain(answer.Text.Source).Trim().Split(' ');
            var runs = words.SkipLast(WordsOfRun - 1).Select((_, first) => string.Join(' ', words, first, WordsOfRun)).ToList();
            var shared = runs.Where(ofRun.ContainsKey).CountBy(run => ofRun[run]);
            var original = _ofSource[answer.Source] = shared.FirstOrDefault(each => 2 * each.Value >= runs.Count).Key ?? answer.Source;
            runs.ForEach(run => ofRun.TryAdd(run, original));
        }
    }

    /// <summary>Names a longer source that has half of the answer's own or more, and else its own.</summary>
    public string Of(LabelledAnswer answer) => _ofSource[answer.Source];
}
