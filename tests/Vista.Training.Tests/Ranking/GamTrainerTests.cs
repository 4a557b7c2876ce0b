using Vista.Ranking;
using Vista.Training.Ranking;

namespace Vista.Training.Tests.Ranking;

public sealed class GamTrainerTests
{
    [Theory]
    [InlineData]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(0, 2)]
    [InlineData(1, 2, 3)]
    public void Export_WithAnyColumnsConstant_MatchesMLNetsOwnPredictions(params int[] constant)
    {
        var fitted = new FittedGam(Prompts(seed: 1, count: 20, constant));
        using var file = new MemoryStream();
        GamFile.Write(file, fitted.Export("table", new GamFit(20, 400, IsLabelled: false, Error: 0)));
        var model = GamFile.Read(new MemoryStream(file.ToArray()), "file");

        // Words that vary in every column, and words that stand right on the steps' edges.
        GamFeatures[] words =
        [
            .. Prompts(seed: 2, count: 20).SelectMany(prompt => prompt.Features),
            .. model.Shapes.SelectMany(shape => shape.UpperBounds)
                .Select(edge => new GamFeatures((float)edge, (float)edge, (float)edge, (float)edge)),
        ];

        var expected = fitted.Predict(words);
        Assert.InRange(expected.Max() - expected.Min(), 20, 200);
        Assert.All(words, (word, i) => Assert.Equal(Math.Clamp(expected[i], 0, 100), model.Predict(word), tolerance: 0.001));
        Assert.All(constant, column => Assert.Equal([0.0], model.Shapes[column].Effects));
    }

    [Fact]
    public void ColumnThatIsAlmostConstant_IsStillExported()
    {
        var prompts = Prompts(seed: 1, count: 10, 0);
        prompts[0].Features[0] = prompts[0].Features[0] with { Angular = 2 };
        var fitted = new FittedGam(prompts);

        var model = fitted.Export("table", new GamFit(10, 200, IsLabelled: false, Error: 0));

        Assert.Equal(Math.Clamp(fitted.Predict(prompts[0].Features)[0], 0, 100), model.Predict(prompts[0].Features[0]), tolerance: 0.001);
    }

    [Fact]
    public void LearnableTargets_AreLearnedRepeatably()
    {
        var (model, again) = (Train(Prompts(seed: 1, count: 60)), Train(Prompts(seed: 1, count: 60)));

        Assert.InRange(model.Fit.Error, 1, 10);
        Assert.InRange(Prompts(seed: 2, count: 50).Average(prompt => prompt.ErrorOf(model.Predict)), 1, 10);
        Assert.Equal(model.Shapes.Select(shape => shape.Effects), again.Shapes.Select(shape => shape.Effects));
    }

    [Fact]
    public void RandomTargets_AreNotFlatteredByTheReportedError()
    {
        var random = new Random(3);
        var prompts = Prompts(seed: 1, count: 5);
        Array.ForEach(prompts, prompt => random.Shuffle(prompt.Targets));

        var model = Train(prompts);

        Assert.InRange(prompts.Average(prompt => prompt.ErrorOf(model.Predict)), 0, 22);
        Assert.InRange(model.Fit.Error, 25, 50);
    }

    [Fact]
    public void Labels_FollowTheirWordsThroughTheTokenizer()
    {
        var prompt = TrainingPrompt.FromLabels(VistaAnalyzer.Default, ["Save", "!", "the", "date/time"], [0.5, 9, 0.1, 0.8]);

        Assert.Equal([33, 0, 83, 83], prompt.Targets.Select(target => (int)target));
    }

    private static GamModel Train(TrainingPrompt[] prompts) => GamTrainer.Train(prompts, "table", isLabelled: false);

    private static TrainingPrompt[] Prompts(int seed, int count, params int[] constant)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ =>
        {
            var words = Enumerable.Range(0, 20).Select(_ => new GamFeatures(Next(0), Next(1), Next(2), 30 * Next(3))).ToArray();
            var importance = words.Select(word => word.Angular + (2.0 * word.Magnitude) - word.Dimensional + (word.Position / 30));
            return new TrainingPrompt(words, Percentiles.Of([.. importance]));
        })];

        float Next(int column) => constant.Contains(column) ? 1 : 3 * random.NextSingle();
    }
}
