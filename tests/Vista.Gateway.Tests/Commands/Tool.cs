using System.Text;
using System.Text.Json;
using Vista.Gateway.Commands;

namespace Vista.Gateway.Tests.Commands;

/// <summary>Runs <c>vista</c> in process.</summary>
internal sealed class Tool
{
    /// <summary>Gets what is piped in. Without it, standard input counts as a keyboard.</summary>
    public byte[]? Input { get; init; }

    /// <summary>Gets whether the output counts as a screen.</summary>
    public bool IsOnScreen { get; init; }

    /// <summary>Gets whether the command is told to stop from the start, which ends <c>serve</c> once it is up.</summary>
    public bool StopsAtOnce { get; init; }

    public Dictionary<string, string> Variables { get; } = [];

    public static Task<ToolResult> RunAsync(params string[] args) => new Tool().InvokeAsync(args);

    public static Task<ToolResult> PipeAsync(string input, params string[] args) =>
        new Tool { Input = Encoding.UTF8.GetBytes(input) }.InvokeAsync(args);

    public async Task<ToolResult> InvokeAsync(params string[] args)
    {
        using MemoryStream input = new(Input ?? []), output = new(), error = new();
        var terminal = new Terminal(input, output, error)
        {
            IsInputInteractive = Input is null,
            IsOutputInteractive = IsOnScreen,
            IsErrorInteractive = IsOnScreen,
            Variable = name => Variables.GetValueOrDefault(name),
        };
        var stop = StopsAtOnce ? new CancellationToken(canceled: true) : TestContext.Current.CancellationToken;
        var exitCode = await CommandLine.RunAsync(args, terminal, stop);
        return new ToolResult(exitCode, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}

internal sealed record ToolResult(int ExitCode, string Output, string Error)
{
    public JsonElement Json => JsonElement.Parse(Succeeded().Output);

    public JsonElement[] JsonLines =>
        [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))];

    public ToolResult Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Error}");
        return this;
    }

    /// <summary>Asserts exit code 2 and one line of error that has each of <paramref name="causes"/>.</summary>
    public void AssertRefused(params string[] causes)
    {
        Assert.Equal(2, ExitCode);
        Assert.Single(Error.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        Assert.DoesNotContain("Unexpected", Error, StringComparison.Ordinal);
        Assert.All(causes, cause => Assert.Contains(cause, Error, StringComparison.Ordinal));
    }
}
