using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Vista.Gateway.Tests;

/// <summary>A program that a test runs. It is killed when the test ends.</summary>
internal sealed class ChildProcess : IDisposable
{
    private readonly Process _process;
    private readonly ConcurrentQueue<string?> _lines = new();

    public ChildProcess(string program, string[] arguments, string? folder = null, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.WorkingDirectory = folder;
        const string Settings = "(?i)^(OTEL|Vista|ASPNETCORE)_|_PROXY$";
        foreach (var inherited in start.Environment.Keys.Where(name => Regex.IsMatch(name, Settings)).ToList())
        {
            start.Environment.Remove(inherited);
        }

        Array.ForEach(variables, variable => start.Environment[variable.Name] = variable.Value);
        _process = Process.Start(start)!;
        _process.OutputDataReceived += (_, line) => _lines.Enqueue(line.Data);
        _process.ErrorDataReceived += (_, line) => _lines.Enqueue(line.Data);
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    /// <summary>Gets standard output and error so far.</summary>
    public string Output => string.Join('\n', _lines);

    /// <summary>Starts <c>vista serve</c>, by default on a free port.</summary>
    public static ChildProcess Serve(string[] arguments, string? folder = null, params (string Name, string Value)[] variables) => new(
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
        [Path.Combine(AppContext.BaseDirectory, "vista.dll"), "serve", .. arguments],
        folder,
        [("ASPNETCORE_URLS", "http://127.0.0.1:0"), .. variables]);

    /// <summary>Waits for the output to match, and gives the pattern's first group.</summary>
    public async Task<string> WaitForAsync(string pattern)
    {
        await Loopback.UntilAsync(pattern, () => _process.HasExited || Regex.IsMatch(Output, pattern));
        Assert.Matches(pattern, Output);
        return Regex.Match(Output, pattern).Groups[1].Value;
    }

    public async Task<HttpClient> ConnectAsync() => Loopback.CreateClient(new Uri(await WaitForAsync(@"listening on (http\S+)")));

    /// <summary>Sends a signal, such as <c>TERM</c>. The test skips on Windows.</summary>
    public void Signal(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signals.");
        using var kill = Process.Start("/bin/sh", ["-c", string.Create(CultureInfo.InvariantCulture, $"kill -{name} {_process.Id}")]);
        kill.WaitForExit();
    }

    public async Task<int> ExitAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(Loopback.Patience);
        return _process.ExitCode;
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
