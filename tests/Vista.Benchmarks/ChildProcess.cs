using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Vista.Benchmarks;

/// <summary>
/// A program that is being measured, or that helps to. Every server listens on loopback, on a port that the system picks.
/// </summary>
internal sealed partial class ChildProcess : IDisposable
{
    private const string AnyPort = "http://127.0.0.1:0";

    private readonly Process _process;

    private ChildProcess(Process process, string address) => (_process, Address) = (process, address);

    /// <summary>Gets the command that runs the tool: the variable VISTA, or the Release build of this checkout.</summary>
    public static string[] Vista => Environment.GetEnvironmentVariable("VISTA")?.Split(' ')
        ?? ["dotnet", Repository.PathOf("gateway/Vista.Gateway/bin/Release/net10.0/vista.dll")];

    public string Address { get; }

    public string ChatUrl => $"{Address}/v1/chat/completions";

    public long Megabytes => Refreshed().WorkingSet64 >> 20;

    public long PeakMegabytes => Refreshed().PeakWorkingSet64 >> 20;

    private static string[] Self => ["dotnet", typeof(ChildProcess).Assembly.Location];

    // Its idle threads must not spin, or they take from whichever proxy leaves them idle.
    public static Task<ChildProcess> StartUpstreamAsync() =>
        ServeAsync([.. Self, "upstream"], ("ASPNETCORE_URLS", AnyPort), ("DOTNET_ThreadPool_UnfairSemaphoreSpinLimit", "0"));

    public static Task<ChildProcess> StartForwarderAsync(ChildProcess upstream) =>
        ServeAsync([.. Self, "forwarder", upstream.Address], ("ASPNETCORE_URLS", AnyPort));

    public static Task<ChildProcess> StartGatewayAsync(ChildProcess upstream, params (string Name, string Value)[] variables) =>
        ServeAsync([.. Vista, "serve", "--urls", AnyPort, "--upstream", upstream.Address], variables);

    /// <summary>Runs a command to its end, and gives its output.</summary>
    public static async Task<string> RunAsync(string[] command)
    {
        using var process = Start(command, []);
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{command[0]} exited with {process.ExitCode}.");
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
    }

    private static async Task<ChildProcess> ServeAsync(string[] command, params (string Name, string Value)[] variables)
    {
        var process = Start(command, variables);
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (LoopbackAddress().Match(line) is { Success: true } address && !command.Contains(address.Value))
            {
                _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
                return new ChildProcess(process, address.Value);
            }
        }

        throw new InvalidOperationException($"{string.Join(' ', command)} ended before it listened.");
    }

    private static Process Start(string[] command, (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+")]
    private static partial Regex LoopbackAddress();

    private Process Refreshed()
    {
        _process.Refresh();
        return _process;
    }
}
