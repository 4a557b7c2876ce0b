using System.CommandLine;

namespace Vista.Gateway.Commands.Gam;

/// <summary><c>vista gam</c>.</summary>
internal static class GamCommand
{
    public static Command Create(Terminal terminal) => new("gam", "Fits and plots the model that gives each word its percentile.")
    {
        TrainCommand.Create(terminal),
        ShowCommand.Create(terminal),
    };
}
