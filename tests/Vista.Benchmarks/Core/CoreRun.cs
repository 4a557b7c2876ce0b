using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Vista.Vectors;

namespace Vista.Benchmarks.Core;

/// <summary>Runs the core's benchmarks, and then NumPy on the same prompts and vectors.</summary>
internal static class CoreRun
{
    public static async Task RunAsync()
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(5).WithIterationCount(10);
        var summary = BenchmarkRunner.Run<CoreBenchmarks>(DefaultConfig.Instance.AddJob(job));
        double MeanOf(string name) =>
            summary.Reports.Single(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == name).ResultStatistics!.Mean;

        var perWord = MeanOf(nameof(CoreBenchmarks.Score1000Words)) / 1_000;
        var perWordOfMany = MeanOf(nameof(CoreBenchmarks.Score100000Words)) / 100_000;
        Console.WriteLine($"1,000 words:   {perWord:0.0} ns a word");
        Console.WriteLine($"100,000 words: {perWordOfMany:0.0} ns a word, {perWordOfMany / perWord:0.00} times the cost at 1,000");
        foreach (var precision in new[] { "float64", "float32" })
        {
            var numPy = await TimeNumPyAsync(precision);
            Console.WriteLine($"NumPy {precision}: {numPy:0} ns a word, {numPy / perWord:0.0} times as long");
        }
    }

    private static async Task<double> TimeNumPyAsync(string precision)
    {
        var table = VectorTable.BuiltIn;
        using var folder = new ScratchFolder();
        await File.WriteAllTextAsync(
            folder["input.json"], JsonSerializer.Serialize(new { words = table.ReadWords(), prompts = Corpus.Prompts }));
        using (var rows = File.Create(folder["vectors.f32"]))
        {
            for (var row = 0; row < table.Count; row++)
            {
                rows.Write(MemoryMarshal.AsBytes(table.Row(row).AsSpan()));
            }
        }

        var python = Environment.GetEnvironmentVariable("PYTHON") ?? "python3";
        var script = Repository.PathOf("tests/Vista.Benchmarks/Core/baseline.py");
        var output = await ChildProcess.RunAsync([python, script, folder.Root, precision]);
        return double.Parse(output, CultureInfo.InvariantCulture);
    }
}
