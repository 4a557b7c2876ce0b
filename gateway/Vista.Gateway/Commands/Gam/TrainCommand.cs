using System.CommandLine;
using Vista.Gateway.Commands.Input;
using Vista.Gateway.Commands.Output;
using Vista.Ranking;
using Vista.Training.Files;
using Vista.Training.Ranking;

namespace Vista.Gateway.Commands.Gam;

/// <summary><c>vista gam train</c>.</summary>
internal static class TrainCommand
{
    private const int FewWords = 2_000;

    public static Command Create(Terminal terminal)
    {
        var (models, preprocessing) = (new ModelOptions(terminal), new PreprocessingOptions());
        var files = new Argument<string[]>("FILE")
        {
            Description = """JSON Lines of {"text"} or {"words","labels"}, or text with a prompt in each paragraph or line.""",
            Arity = ArgumentArity.OneOrMore,
        };
        var output = new Option<string>("--output") { Description = "The model to write.", HelpName = "FILE", Required = true };
        var command = new VistaCommand(
            "train",
            "Fits a ranking model on your prompts, or on words with your own labels, and cross-validates it.",
            "vista gam train prompts.jsonl --output gam.json",
            "vista gam train prompts/*.txt --vectors glove-50d --output glove-gam.json")
        {
            files, output, models.Vectors,
        };
        preprocessing.AddTo(command);
        command.SetAction(parsed =>
        {
            var analyzer = new VistaAnalyzer(preprocessing.Apply(parsed, models.Read(parsed)));
            Train(terminal, analyzer, parsed.GetRequiredValue(files), parsed.GetRequiredValue(output));
        });
        return command;
    }

    private static void Train(Terminal terminal, VistaAnalyzer analyzer, string[] files, string path)
    {
        var set = new TrainingSet(analyzer);
        foreach (var file in files.Select(file => new InputFile(terminal, file)))
        {
            file.RefuseAsOutput(path);
            set.Add(file);
        }

        // A path that cannot be written is found out before the wait, and Ctrl-C during the wait leaves no draft behind.
        new AtomicFile(path).Dispose();
        GamModel model;
        using (var bar = new ProgressBar(terminal, "Fitting"))
        {
            bar.Report(0);
            model = GamTrainer.Train(set.Prompts, analyzer.Vectors.Fingerprint, set.IsLabelled, bar.Report);
        }

        using var output = new AtomicFile(path);
        GamFile.Write(output.Stream, model);
        output.Commit();
        if (set.Prompts.Count > model.Fit.Prompts)
        {
            terminal.Warn($"{set.Prompts.Count - model.Fit.Prompts} of {set.Prompts.Count} prompts were left out: all their words tie.");
        }

        if (model.Fit.Words < FewWords)
        {
            terminal.Warn($"{model.Fit.Words} words are few to fit a model on: give it {FewWords} or more.");
        }

        terminal.Out.WriteLine(string.Join('\n', ShowCommand.Describe(model)));
        terminal.Out.WriteLine($"Use it with --gam {SafeText.Line(path)}");
    }
}
