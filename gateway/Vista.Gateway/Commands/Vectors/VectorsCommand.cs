using System.CommandLine;

namespace Vista.Gateway.Commands.Vectors;

/// <summary><c>vista vectors</c>.</summary>
internal static class VectorsCommand
{
    public static Command Create(Terminal terminal) => new("vectors", "Imports, downloads and describes tables of word vectors.")
    {
        ImportCommand.Create(terminal),
        PullCommand.Create(terminal),
        InfoCommand.Create(terminal),
    };
}
