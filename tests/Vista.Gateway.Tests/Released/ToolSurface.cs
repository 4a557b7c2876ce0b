using System.CommandLine;
using System.CommandLine.Completions;
using System.Text.Json;
using Vista.Gateway.Commands;
using Vista.Gateway.Tests.Commands;

namespace Vista.Gateway.Tests.Released;

/// <summary>Lists what scripts rely on in the <c>vista</c> tool.</summary>
internal static class ToolSurface
{
    public static IEnumerable<string> Commands() => Facts("vista", CommandLine.CreateRoot(new(Stream.Null, Stream.Null, Stream.Null)));

    public static async Task<List<string>> OutputAsync()
    {
        using var folder = new ScratchFolder();
        await File.WriteAllTextAsync(folder["source.txt"], Samples.Source);
        await File.WriteAllTextAsync(folder["summary.txt"], Samples.WrongSummary);
        var text = JsonSerializer.Serialize(new { id = 7, text = Samples.Prompt });
        var pair = JsonSerializer.Serialize(new { id = 7, source = Samples.Source, summary = Samples.WrongSummary });
        (string Name, ToolResult Result)[] runs =
        [
            ("score --format json", await Tool.PipeAsync(Samples.Prompt, "score", "--format", "json")),
            ("strip --format json", await Tool.PipeAsync(Samples.Prompt, "strip", "--format", "json")),
            ("gap --format json", await Tool.RunAsync("gap", folder["source.txt"], folder["summary.txt"], "--format", "json")),
            ("score --jsonl", await Tool.PipeAsync(text, "score", "--jsonl")),
            ("strip --jsonl", await Tool.PipeAsync(text, "strip", "--jsonl")),
            ("gap --jsonl", await Tool.PipeAsync(pair, "gap", "--jsonl")),
        ];
        var columns = (await Tool.PipeAsync(Samples.Prompt, "score", "--format", "csv")).Output.Split('\r', '\n')[0].Split(',');
        return
        [
            .. runs.SelectMany(run => JsonFields.Of($"{run.Name} $", run.Result.Json)),
            .. columns.Select((column, index) => $"score --format csv column {index + 1} is {column}"),
        ];
    }

    private static IEnumerable<string> Facts(string path, Command command) =>
    [
        $"{path} requires [{string.Join(", ", Required(command))}]",
        .. command.Arguments.Select((argument, index) => $"{path} argument {index + 1} takes {Count(argument.Arity)}"),
        .. command.Options.SelectMany(option => option.Aliases.Prepend(option.Name).SelectMany(name => Facts($"{path} {name}", option))),
        .. command.Subcommands.SelectMany(child => child.Aliases.Prepend(child.Name).SelectMany(name => Facts($"{path} {name}", child))),
    ];

    private static IEnumerable<string> Facts(string path, Option option) =>
    [
        $"{path} takes {(option.Arity.MinimumNumberOfValues == 0 ? "no value" : Count(option.Arity))}",
        .. Choices(option).Select(choice => $"{path} {choice}"),
    ];

    private static IEnumerable<string> Choices(Option option) => option.HelpName?.Contains('|') == true
        ? option.HelpName.Split('|')
        : option.GetCompletions(CompletionContext.Empty).Select(choice => choice.Label).Where(_ => option.ValueType != typeof(bool));

    private static IEnumerable<string> Required(Command command) =>
    [
        .. command.Arguments.Where(argument => argument.Arity.MinimumNumberOfValues > 0).Select(argument => argument.Name),
        .. command.Options.Where(option => option.Required).Select(option => option.Name),
    ];

    private static string Count(ArgumentArity arity) => arity.MaximumNumberOfValues > 1 ? "values" : "a value";
}
