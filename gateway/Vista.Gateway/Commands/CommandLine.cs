using System.CommandLine;
using System.CommandLine.Help;
using Vista.Gateway.Commands.Compress;
using Vista.Gateway.Commands.Gam;
using Vista.Gateway.Commands.Gap;
using Vista.Gateway.Commands.Score;
using Vista.Gateway.Commands.Serve;
using Vista.Gateway.Commands.Strip;
using Vista.Gateway.Commands.Vectors;

namespace Vista.Gateway.Commands;

/// <summary>The <c>vista</c> tool: its commands, and how their failures become one line and an exit code.</summary>
internal static class CommandLine
{
    /// <summary>Runs one command. Ctrl-C ends the process at once, unless the command has asked to hear of it.</summary>
    /// <returns>One of <see cref="ExitCode"/>.</returns>
    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellationToken = default)
    {
        try
        {
            // Without response files, a text can start with '@'.
            var parsed = CreateRoot(terminal).Parse(SpellOutHelp(args), new() { ResponseFileTokenReplacer = null });
            UsageError.ThrowIfAny(parsed);
            var exitCode = await parsed.InvokeAsync(
                new()
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                },
                cancellationToken);
            terminal.Out.Flush();
            return exitCode;
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception exception)
        {
            var isExpected = exception is VistaException or IOException or UnauthorizedAccessException;
            terminal.Fail(isExpected ? exception.Message : $"Unexpected {exception.GetType().Name}: {exception.Message}");
            return ExitCode.BadInput;
        }
    }

    public static RootCommand CreateRoot(Terminal terminal)
    {
        var root = new RootCommand("Shows which words of a prompt carry its meaning, trims those that do not, and checks summaries.")
        {
            ServeCommand.Create(terminal),
            ScoreCommand.Create(terminal),
            StripCommand.Create(terminal),
            CompressCommand.Create(terminal),
            GapCommand.Create(terminal),
            VectorsCommand.Create(terminal),
            GamCommand.Create(terminal),
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        return root;
    }

    private static string[] SpellOutHelp(string[] args) => args switch
    {
        [] => ["--help"],
        ["help", .. var command] => [.. command, "--help"],
        _ => args,
    };
}
