using Vista.Compression;
using Vista.Exchanges;

namespace Vista.Fitting;

/// <summary>One row as a prompt, read by the product's own code.</summary>
internal sealed class Trial
{
    /// <summary>Layouts of a passage, from its number, title and text. The last has no title, as many retrievers give none.</summary>
    private static readonly string[] Layouts =
    [
        "[{0}] {1}\n{2}",
        "<passage id=\"{0}\" title=\"{1}\">\n{2}\n</passage>",
        "Source {0} (Title: {1}) {2}",
        "### {1}\n{2}",
        "[{0}] {2}",
    ];

    /// <summary>One in so many of the other sentences is fitted on. That shifts all odds alike, and so changes no order.</summary>
    private const int Thinning = 2;

    private readonly string _prompt;
    private readonly Job? _job;

    public Trial(string set, QuestionRow row, int number)
    {
        (Set, Row, Fold) = (set, row, Folds.Of(row.Question));
        var layout = Layouts[number % Layouts.Length];
        var passages = row.Passages.Select((passage, i) => string.Format(null, layout, i + 1, passage.Title, passage.Body));
        _prompt = $"Context:\n{string.Join("\n\n", passages)}\n\nQuestion: {row.Question}";
        var message = new PromptMessage(MessageRole.User, _prompt);
        var edits = new MessageEdits(message);
        _job = TextCompressor.Plan(message, null, new Budget(CompressLevel.DefaultRatio), edits);
        (Skipped, Examples) =
            (_job is null ? edits.Skipped.FirstOrDefault(CompressSkips.NoPassages) : null, _job is null ? [] : Label(_job));
    }

    public string Set { get; }

    public QuestionRow Row { get; }

    public int Fold { get; }

    public string? Skipped { get; }

    public List<Example> Examples { get; }

    /// <summary>Ranks the sentences once, and gives the prompt at each ratio. A prompt that is passed over stays whole.</summary>
    public Outcome[] Run(Func<Context, Matches, int[]> rank, double[] ratios)
    {
        var order = _job is null ? [] : rank(_job.Context, _job.Matches);
        var whole = QuestionRow.Plain(_prompt);

        // A passage's number stays when its text goes, and would pass for an answer.
        string[] answers = [.. Row.Findable.Where(whole.Contains).Except(Row.Passages.Select((_, i) => QuestionRow.Plain($"{i + 1}")))];
        return Array.ConvertAll(ratios, ratio =>
        {
            var sent = _job is null ? whole : QuestionRow.Plain(new TextEdit(0, 0, _prompt, _job.Cut(order, new Budget(ratio))).Text);
            return new Outcome(
                answers.Length == 0 ? null : answers.Any(sent.Contains),
                Row.Evidence.Length == 0 ? null : Row.Evidence.All(sentence => sent.Contains(QuestionRow.Plain(sentence))));
        });
    }

    /// <summary>A sentence is wanted when people marked it or, where they marked none, when it has the answer.</summary>
    private List<Example> Label(Job job)
    {
        var evidence = Array.ConvertAll(Row.Evidence, QuestionRow.Plain);
        var sentences = job.Context.Candidates.ConvertAll(
            candidate => QuestionRow.Plain(_prompt.Substring(candidate.Span.Start, candidate.Span.Length)));
        var labels = job.Context.Passages.ToDictionary(
            passage => passage, passage =>
                QuestionRow.Plain(_prompt[passage.Span.Start..job.Context.Candidates[passage.First].Span.Start]));
        List<bool> hasAnswer =
            [.. sentences.Select((sentence, i) => Row.Findable.Any((labels[job.Context.PassageOf(i)] + sentence).Contains))];
        var isWanted = evidence.Length == 0
            ? hasAnswer
            : sentences.ConvertAll(sentence => evidence.Any(each => each.Contains(sentence) || sentence.Contains(each)));
        var (features, row, wanted) =
            (new SentenceFeatures(job.Context, job.Matches), new float[SentenceFeatures.Names.Length], isWanted.Count(each => each));
        List<Example> examples = [];
        for (var i = 0; i < sentences.Count && wanted > 0; i++)
        {
            features.Write(i, row);

            // An answer that many sentences have needs only one of them.
            if (isWanted[i])
            {
                examples.Add(new([.. row], true, evidence.Length > 0 ? (hasAnswer[i] ? 1.5f : 1) : 2f / wanted));
            }
            else if ((i + _prompt.Length) % Thinning == 0 && !hasAnswer[i])
            {
                examples.Add(new([.. row], false));
            }
        }

        return examples;
    }

    /// <summary>Whether an answer, and all the marked sentences, are still there. Each is null when the row has none to look for.</summary>
    internal readonly record struct Outcome(bool? Answer, bool? Evidence);
}
