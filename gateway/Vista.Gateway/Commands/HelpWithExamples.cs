using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Text.RegularExpressions;

namespace Vista.Gateway.Commands;

/// <summary>The usual help, followed by the command's examples, or by one from each command under it.</summary>
internal sealed partial class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var output = parseResult.InvocationConfiguration.Output;
        using var help = new StringWriter { NewLine = output.NewLine };
        parseResult.InvocationConfiguration.Output = help;
        var exitCode = usual.Invoke(parseResult);
        output.Write(EnumDefault().Replace(help.ToString(), match => match.Value.ToLowerInvariant()));

        var command = parseResult.CommandResult.Command;
        output.WriteLine("Examples:");
        foreach (var example in command is VistaCommand leaf ? leaf.Examples : FirstExamples(command))
        {
            output.WriteLine($"  {example}");
        }

        return exitCode;
    }

    // The library prints a default as C# spells it, and not as users type it.
    [GeneratedRegex(@"\[default:\s+[A-Z][a-z]+\]")]
    private static partial Regex EnumDefault();

    private static IEnumerable<string> FirstExamples(Command command) =>
        command is VistaCommand leaf ? leaf.Examples.Take(1) : command.Subcommands.SelectMany(FirstExamples);
}
