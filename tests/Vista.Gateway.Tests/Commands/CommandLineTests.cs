using System.CommandLine;
using System.Text.RegularExpressions;
using Vista.Gateway.Commands;

namespace Vista.Gateway.Tests.Commands;

public sealed class CommandLineTests
{
    public static TheoryData<string> EveryCommand => [.. Paths(Root(), "")];

    [Theory]
    [MemberData(nameof(EveryCommand))]
    public async Task Help_EndsInExamplesThatParse(string command)
    {
        var help = (await Tool.RunAsync([.. command.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--help"])).Succeeded().Output;

        var examples = help.Split("Examples:\n")[1].Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Empty(Root().Parse(Regex.Match(example, "vista ([^>|]*)").Groups[1].Value).Errors));
        Assert.DoesNotMatch(@"\[default: [A-Z][a-z]+\]", help);
    }

    [Theory]
    [InlineData("help", "--help")]
    [InlineData("help vectors import", "vectors import --help")]
    public async Task HelpAsACommand_IsTheOption(string typed, string meant) =>
        Assert.Equal((await Tool.RunAsync(meant.Split(' '))).Output, (await Tool.RunAsync(typed.Split(' '))).Succeeded().Output);

    [Theory]
    [InlineData("scroe", "Unknown command 'scroe'")]
    [InlineData("vectors", "A command is missing: use import, pull, info.")]
    [InlineData("score --frmat json", "Unknown option '--frmat'. See 'vista score --help'.")]
    [InlineData("score --jsonl --stemm", "Unknown option '--stemm'")]
    [InlineData("score --text", "'--text'")]
    [InlineData("score --text a --format xml", "--format is 'xml', but must be one of heatmap, json, csv, html, svg.")]
    [InlineData("score --text a --format 1", "--format is '1'")]
    [InlineData("score --text a --opposing-weight 1,5", "must be a number from 0 to 100")]
    [InlineData("compress --text a --max-tokens 1.5", "must be a whole number from 1")]
    [InlineData("score --text a --top -1", "--top is '-1'")]
    [InlineData("score --text two words", "put quotes around")]
    [InlineData("score --text a --jsonl", "cannot go with --text")]
    [InlineData("score - --jsonl --format csv", "cannot go with --format csv")]
    [InlineData("score", "There is no text")]
    [InlineData("score absent.txt", "Cannot read 'absent.txt': there is no such file.")]
    [InlineData("score .", "it is a folder")]
    [InlineData("score --text a --vectors absent.vista", "absent.vista")]
    [InlineData("score --text a --gam absent.json", "absent.json")]
    [InlineData("vectors import in.txt", "'--output' is required")]
    [InlineData("vectors pull", "NAME is missing. See 'vista vectors pull --help'.")]
    [InlineData("gam train --output gam.json", "FILE is missing.")]
    [InlineData("vectors pull glove-51d", "use glove-50d")]
    [InlineData("vectors pull glove-50d --mirror glove.zip", "http or https")]
    public async Task Mistake_IsOneLineAndExitCodeTwo(string args, string cause)
    {
        var result = await Tool.RunAsync(args.Split(' '));

        result.AssertRefused(cause);
        Assert.Empty(result.Output);
    }

    [Theory]
    [InlineData("@everyone hello")]
    [InlineData("--help me")]
    [InlineData("-x hello")]
    public async Task TextThatLooksLikeSyntax_IsText(string text) =>
        Assert.Equal(2, (await Tool.RunAsync("score", "--text", text, "--format", "json")).Json.GetProperty("tokens").GetArrayLength());

    [Fact]
    public async Task ControlsInAnError_DoNotReachTheTerminal() => (await Tool.RunAsync("score", "a\e[2J\nb")).AssertRefused("a␛[2J b");

    private static RootCommand Root() => CommandLine.CreateRoot(new Terminal(Stream.Null, Stream.Null, Stream.Null));

    private static IEnumerable<string> Paths(Command command, string path) =>
        [path, .. command.Subcommands.SelectMany(child => Paths(child, $"{path} {child.Name}"))];
}
