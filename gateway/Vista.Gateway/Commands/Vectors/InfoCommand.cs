using System.CommandLine;
using Vista.Gateway.Commands.Output;
using Vista.Gateway.Json;
using Vista.Vectors;
using static System.FormattableString;

namespace Vista.Gateway.Commands.Vectors;

/// <summary><c>vista vectors info</c>.</summary>
internal static class InfoCommand
{
    public static Command Create(Terminal terminal)
    {
        var models = new ModelOptions(terminal);
        var file = new Argument<string?>("FILE") { Description = models.Vectors.Description, Arity = ArgumentArity.ZeroOrOne };

        // Whoever has used the other commands will try this spelling.
        models.Vectors.Hidden = true;
        var command = new VistaCommand("info", "Verifies a table and describes it.", "vista vectors info glove-50d", "vista vectors info")
        {
            file, models.Vectors,
        };
        command.SetAction(parsed => Describe(terminal, models.Locate(parsed.GetValue(file) ?? parsed.GetValue(models.Vectors))));
        return command;
    }

    /// <summary>Reads a new table back, describes it, and says how to use it.</summary>
    public static void WriteOutcome(Terminal terminal, string path, string usedAs)
    {
        Describe(terminal, path);
        terminal.Out.WriteLine($"\nUse it with --vectors {SafeText.Line(usedAs)}");
    }

    private static string Size(long bytes) => bytes < 100_000 ? Invariant($"{bytes:N0} bytes") : Invariant($"{bytes / 1e6:0.0} MB");

    private static void Describe(Terminal terminal, string? path)
    {
        var table = path is null ? VectorTable.BuiltIn : VectorTable.Open(path);
        Write("Name", table.Info.Name);
        Write("File", path is null ? "built in" : $"{Path.GetFullPath(path)} ({Size(new FileInfo(path).Length)})");
        Write("Words", Invariant($"{table.Count:N0}{(table.Info.HasWordPieces ? ", word pieces included" : "")}"));
        Write("Dimensions", Invariant($"{table.Dimensions}"));
        Write("Weighting", WireName.Of(table.Info.Weighting));
        Write("Values", WireName.Of(table.Info.Encoding));
        Write("Fingerprint", table.Fingerprint);

        void Write(string label, string value) =>
            terminal.Out.WriteLine($"{terminal.Paint($"{label,-13}", Ink.Dim)}{SafeText.Line(value)}");
    }
}
