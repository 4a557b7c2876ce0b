using System.CommandLine;
using Vista.Gateway.Commands.Output;
using Vista.Training.Vectors;
using Vista.Vectors;

namespace Vista.Gateway.Commands.Vectors;

/// <summary><c>vista vectors pull</c>.</summary>
internal static class PullCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "glove-50d: Stanford's GloVe 6B, 400,000 English words in 50 dimensions." };
        var weighting = ImportCommand.CreateWeightingOption();
        var output = new Option<string?>("--output") { Description = "Write the table here, and not into the cache.", HelpName = "FILE" };
        var mirror = new Option<string?>("--mirror")
        {
            Description = "The address of a copy of the file, or of its folder if it ends in a slash. The default is VISTA_MIRROR.",
            HelpName = "URL",
        };
        var command = new VistaCommand(
            "pull",
            "Downloads published vectors, verifies their checksum and imports them into your cache.",
            "vista vectors pull glove-50d",
            "vista vectors pull glove-50d --weighting none --output paper.vista")
        {
            name, weighting, output, mirror,
        };
        command.SetAction(parsed =>
        {
            var vectors = PublishedVectors.Named(parsed.GetRequiredValue(name));
            var address = VectorDownloader.Locate(vectors, parsed.GetValue(mirror) ?? terminal.Variable("VISTA_MIRROR"));
            var cache = new VectorCache(terminal.Variable);
            var path = parsed.GetValue(output) ?? cache.PathOf(vectors);
            if (parsed.GetValue(output) is not null || !cache.Holds(vectors, parsed.GetValue(weighting)))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
                Download(terminal, vectors, address, path, parsed.GetValue(weighting));
            }

            InfoCommand.WriteOutcome(terminal, path, usedAs: parsed.GetValue(output) ?? vectors.Name);
        });
        return command;
    }

    private static void Download(Terminal terminal, PublishedVectors vectors, Uri address, string path, VectorWeighting weighting)
    {
        terminal.Out.WriteLine($"Downloading {VectorDownloader.Describe(address)}");
        terminal.Out.Flush();
        using var interruption = new Interruption();
        using var bar = new ProgressBar(terminal, vectors.Name);
        bar.Report(0);
        var options = new ImportOptions { Weighting = weighting, OnProgress = bar.Report, OnWarning = bar.Warn };
        VectorDownloader.Pull(vectors, address, path, options, interruption.Token);
    }
}
