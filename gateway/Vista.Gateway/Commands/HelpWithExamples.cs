using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Vista.Gateway.Commands;

/// <summary>The usual help, followed by the command's examples, or by one from each command under it.</summary>
internal sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var exitCode = usual.Invoke(parseResult);
        var output = parseResult.InvocationConfiguration.Output;
        var command = parseResult.CommandResult.Command;
        output.WriteLine("Examples:");
        foreach (var example in command is VistaCommand leaf ? leaf.Examples : FirstExamples(command))
        {
            output.WriteLine($"  {example}");
        }

        return exitCode;
    }

    private static IEnumerable<string> FirstExamples(Command command) =>
        command is VistaCommand leaf ? leaf.Examples.Take(1) : command.Subcommands.SelectMany(FirstExamples);
}
