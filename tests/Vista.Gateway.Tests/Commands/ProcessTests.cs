using System.Diagnostics;
using System.IO.Compression;
using System.Runtime.InteropServices;
using Vista.Gateway.Commands;

namespace Vista.Gateway.Tests.Commands;

/// <summary>What only a process of its own can show: pipes, signals, and settings that the runtime reads once.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(2));
    private Process? _process;

    public void Dispose()
    {
        _process?.Kill();
        _process?.Dispose();
        _patience.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task OpenPipe_IsAnsweredLineByLineUntilTheReaderLeaves()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows does not tell that a pipe has closed.");
        var vista = Start("score", "--jsonl");

        await vista.StandardInput.WriteLineAsync("""{"id":1,"text":"hello"}""");
        Assert.StartsWith("""{"id":1,""", await vista.StandardOutput.ReadLineAsync(_patience.Token), StringComparison.Ordinal);
        vista.StandardOutput.Close();
        await FeedUntilExitAsync(vista, """{"text":"anyone?"}""");

        Assert.Equal((0, ""), (vista.ExitCode, await vista.StandardError.ReadToEndAsync(_patience.Token)));
    }

    [Fact]
    public async Task SignalWhileImportWaitsForInput_LeavesNoFile()
    {
        var shell = OutsideProgram.Require("sh");
        var vista = Start("vectors", "import", "-", "--output", _folder["out.vista"]);
        while (Directory.GetFiles(_folder.Root).Length == 0)
        {
            await Task.Delay(20, _patience.Token);
        }

        // Not SIGINT, which a job in the background inherits as ignored. Both take the same path.
        using var signal = Process.Start(shell, ["-c", $"kill -TERM {vista.Id}"]);
        await vista.WaitForExitAsync(_patience.Token);

        Assert.Equal(ExitCode.Interrupted, vista.ExitCode);
        Assert.Empty(Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public async Task GzipCutOffAtTheEndOfARow_IsRefused()
    {
        using var packed = new MemoryStream();
        using var gzip = new GZipStream(packed, CompressionLevel.Fastest);
        gzip.Write("east 3 0\nnorth 0 4\n"u8);
        gzip.Flush();
        await File.WriteAllBytesAsync(_folder["cut.gz"], packed.ToArray(), _patience.Token);

        var vista = Start("vectors", "import", _folder["cut.gz"], "--output", _folder["out.vista"]);

        Assert.Matches("line 3: .* cut off", await vista.StandardError.ReadToEndAsync(_patience.Token));
        Assert.Single(Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public async Task TrainingWithoutTheNativeLibrary_NamesIt()
    {
        Assert.SkipUnless(RuntimeInformation.ProcessArchitecture == Architecture.X64, "ML.NET needs the library only on x64 and x86.");
        var tool = typeof(Terminal).Assembly.Location;
        var dependencies = await File.ReadAllTextAsync(Path.ChangeExtension(tool, "deps.json"), _patience.Token);

        // The runtime looks for assemblies beside this file, so it cannot be in the scratch folder.
        var broken = Path.ChangeExtension(tool, "no-native.json");
        await File.WriteAllTextAsync(broken, dependencies.Replace("/native/", "/absent/", StringComparison.Ordinal), _patience.Token);

        var vista = StartDotnet("exec", "--depsfile", broken, tool, "gam", "train", "-", "--output", _folder["gam.json"]);
        await vista.StandardInput.WriteAsync("Refund the blue sofa\nWhy do glaciers move?\nRestart the billing database");
        vista.StandardInput.Close();

        Assert.Matches(@"\Avista: Training needs ML.NET's native library.*\n\z", await vista.StandardError.ReadToEndAsync(_patience.Token));
    }

    private async Task FeedUntilExitAsync(Process vista, string line)
    {
        try
        {
            while (!vista.HasExited)
            {
                await vista.StandardInput.WriteLineAsync(line);
                await Task.Delay(20, _patience.Token);
            }
        }
        catch (IOException)
        {
            await vista.WaitForExitAsync(_patience.Token);
        }
    }

    private Process Start(params string[] args) => StartDotnet([typeof(Terminal).Assembly.Location, .. args]);

    private Process StartDotnet(params string[] args) => _process = Process.Start(
        new ProcessStartInfo(OutsideProgram.Require("dotnet"), args)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
}
