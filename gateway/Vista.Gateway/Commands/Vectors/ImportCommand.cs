using System.CommandLine;
using Vista.Gateway.Commands.Input;
using Vista.Gateway.Commands.Output;
using Vista.Training.Files;
using Vista.Training.Vectors;
using Vista.Vectors;

namespace Vista.Gateway.Commands.Vectors;

/// <summary><c>vista vectors import</c>.</summary>
internal static class ImportCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "The vectors, commonest word first, or - for standard input." };
        var output = new Option<string>("--output") { Description = "The table to write.", HelpName = "FILE", Required = true };
        var weighting = CreateWeightingOption();
        var entry = new Option<string?>("--entry") { Description = "The file to take from a zip that has several.", HelpName = "NAME" };
        var limit = Number.Option("--limit", "Take only the first N words, or all with 0.", 0, 0, int.MaxValue);
        var command = new VistaCommand(
            "import",
            "Makes a table from GloVe, word2vec (text or binary) or fastText .vec vectors: plain, gzipped or zipped.",
            "vista vectors import cc.de.300.vec.gz --limit 200000 --output german.vista",
            "vista vectors import glove.6B.zip --entry glove.6B.50d.txt --weighting none --output paper.vista")
        {
            file, output, weighting, entry, limit,
        };
        command.SetAction(parsed =>
        {
            var (source, path) = (new InputFile(terminal, parsed.GetRequiredValue(file)), parsed.GetRequiredValue(output));
            source.RefuseAsOutput(path);
            using (var stream = source.Open())
            using (var interruption = new Interruption())
            using (var bar = new ProgressBar(terminal, "Importing"))
            {
                var options = new ImportOptions
                {
                    Weighting = parsed.GetValue(weighting),
                    Entry = parsed.GetValue(entry),
                    Limit = parsed.GetValue(limit) is > 0 and var most ? most : int.MaxValue,
                    OnProgress = bar.Report,
                    OnWarning = bar.Warn,
                };
                using var content = stream.CanSeek ? stream : new InterruptibleStream(stream, interruption.Token);
                new VectorImporter(options, interruption.Token).Import(content, source.Name, path);
            }

            InfoCommand.WriteOutcome(terminal, path, usedAs: path);
        });
        return command;
    }

    public static Option<VectorWeighting> CreateWeightingOption() => Choice.Of(
        "--weighting",
        "frequency quietens common words; none keeps the values exactly, as the paper does.",
        VectorWeighting.Frequency,
        [VectorWeighting.Frequency, VectorWeighting.None]);
}
