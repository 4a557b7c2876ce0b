using Vista.Grounding;
using Vista.Ranking;

namespace Vista.Fitting;

/// <summary>Fits a <see cref="RiskModel"/> on some answers, and on nothing else.</summary>
internal sealed class RiskTrainer
{
    /// <summary>
    /// The most unfaithful answers that a set is weighted to have, which is about what real models give in RAGTruth. Sets of planted errors
    /// have far more.
    /// </summary>
    private const double Prior = 0.265;

    /// <summary>The same for answers to questions, which go wrong a little less often.</summary>
    private const double PriorOfAnswers = 0.2;

    /// <summary>Short texts have fewer chances to be wrong, so their share is the first of these, and the second for each claim.</summary>
    private const double LeastPrior = 0.17, PriorOfAClaim = 0.016;

    /// <summary>What a set with one source would weigh, in rows.</summary>
    private const double WeightOfASet = 60;

    /// <summary>
    /// The sets of short answers are those whose errors were planted a word at a time, and only they teach what such a change looks like.
    /// </summary>
    private const double WeightOfEdits = 1.5;

    /// <summary>An answer with fewer claims than this is short.</summary>
    private const double ShortAnswer = 4.5;

    private const float WeightOfPlanted = 0.3f;

    /// <summary>The calibration is fitted on the risks that trees give to answers which they have not seen, in this many parts.</summary>
    private const int InnerFolds = 3;

    private static readonly TreeTrainer Trees = new()
    {
        Trees = 400,
        Leaves = 16,
        RowsPerLeaf = 20,
        LearningRate = 0.03,
        FeatureShare = 0.3,
        LongestStep = 1.5,
    };

    private readonly Dictionary<(string Set, bool IsFaithful), double> _weights;
    private readonly HashSet<LabelledAnswer> _answers;

    public RiskTrainer(IReadOnlyList<LabelledAnswer> answers)
    {
        (_weights, _answers) = (WeightsOf(answers), [.. answers]);
        var (words, direction) = (new WordRiskCounter(answers), FitDirection(answers));
        var examples = answers.GroupBy(answer => answer.Source).SelectMany(source => ExamplesOf(source, words, direction)).ToArray();
        FittedTrees = Fit(examples);

        var unseen = examples.ToLookup(each => Folds.Of($"inner {each.Answer.Source}") * InnerFolds / Folds.Count).SelectMany(part =>
            Fit(examples.Except(part)) is var trees
                ? part.Select(
                    each => (each.Answer, Risks: Array.ConvertAll(each.Claims, claim => Calibration.Chance(trees.Predict(claim.Features)))))
                : []).Where(each => each.Risks.Length > 0).ToArray();
        FittedWeights = WeightFile.Write(
        [
            .. Calibrate("summary", unseen.Where(each => each.Answer.Text.Question is null)),
            .. Calibrate("answer", unseen.Where(each => each.Answer.Text.Question is not null)),
            .. direction.Select((weight, i) => ("direction", $"{i}", weight)),
            .. words.All.Select(word => ("word", word.Word, word.Risk)),
        ]);
    }

    public BoostedTrees FittedTrees { get; }

    /// <summary>Gets the text of the file of weights.</summary>
    public string FittedWeights { get; }

    public RiskModel Model => RiskModel.From(FittedTrees, WeightFile.Read(FittedWeights, RiskModel.WeightsFile));

    /// <summary>Gives the weight of an answer. A set counts by the root of its sources, however many answers each of those has.</summary>
    public static Dictionary<(string Set, bool IsFaithful), double> WeightsOf(IEnumerable<LabelledAnswer> answers)
    {
        Dictionary<(string, bool), double> weights = [];
        foreach (var set in answers.GroupBy(answer => answer.Set))
        {
            var unfaithful = set.Count(answer => !answer.IsFaithful);
            var (claims, sources) = (set.Average(answer => answer.Claims.Count), set.DistinctBy(answer => answer.Source).Count());
            var share = Math.Min(set.First().Text.Question is null ? Prior : PriorOfAnswers, LeastPrior + (PriorOfAClaim * claims));
            var total = WeightOfASet * Math.Sqrt(sources) * (claims < ShortAnswer ? WeightOfEdits : 1);
            (weights[(set.Key, true)], weights[(set.Key, false)]) =
                (total * (1 - share) / (set.Count() - unfaithful), total * share / unfaithful);
        }

        return weights;
    }

    private static BoostedTrees Fit(IEnumerable<(LabelledAnswer Answer, Example[] Claims, Example[] Planted)> examples) =>
        Trees.Fit(Enum.GetNames<Feature>(), [.. examples.SelectMany(each => each.Claims.Concat(each.Planted))]);

    private float WeightOf(LabelledAnswer answer) => (float)_weights[(answer.Set, answer.IsFaithful)];

    /// <summary>Each set has a column of its own, so that the direction does not learn how common errors are in it.</summary>
    private float[] FitDirection(IReadOnlyList<LabelledAnswer> answers)
    {
        const float Marked = 3, Shrinking = 20;
        var sets = answers.Select(answer => answer.Set).Distinct().ToArray();
        return Logistic.Fit(
            [
                .. answers.SelectMany(answer => answer.Claims.SelectMany(claim => claim.NewWords).Select(word =>
                    new Example([.. word.Facts.Direction, .. sets.Select(set => set == answer.Set ? Marked : 0)], word.IsWrong,
                        WeightOf(answer)))),
            ],
            Shrinking).Weights[..^sets.Length];
    }

    private IEnumerable<(LabelledAnswer Answer, Example[] Claims, Example[] Planted)> ExamplesOf(
        IGrouping<string, LabelledAnswer> source, WordRiskCounter words, float[] direction)
    {
        var concepts = source.SelectMany(answer => answer.Claims).SelectMany(claim => claim.NewWords).Select(word => word.Facts.Concept);
        var risks = new WordRisks(words.Without(source.Key, concepts), direction);
        return source.Select(answer => (
            answer,
            answer.Claims.Select(claim => ToExample(claim, claim.IsWrong, WeightOf(answer))).ToArray(),
            answer.Planted is var (planted, donor) && _answers.Contains(donor)
                ? new[] { ToExample(planted, isWrong: true, WeightOfPlanted) }
                : []));

        Example ToExample(LabelledAnswer.Claim claim, bool isWrong, float weight)
        {
            float[] features = [.. claim.Facts.Features];
            risks.Describe(claim.Facts.NewWords, features);
            return new Example(features, isWrong, weight);
        }
    }

    private (string, string, float)[] Calibrate(string group, IEnumerable<(LabelledAnswer Answer, double[] Risks)> answers)
    {
        var (weights, bias) = Logistic.Fit([.. answers.Select(
            each => new Example(Calibration.Describe(each.Risks), !each.Answer.IsFaithful, WeightOf(each.Answer)))], shrinking: 1);
        return [(group, "highest", weights[0]), (group, "any", weights[1]), (group, "length", weights[2]), (group, "bias", bias)];
    }
}
