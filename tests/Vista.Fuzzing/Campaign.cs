using System.Diagnostics;
using System.IO.Hashing;

namespace Vista.Fuzzing;

/// <summary>Fuzzes one target in this process. An input that takes a new branch joins the corpus, which the next run starts from.</summary>
internal sealed class Campaign(Target target, string folder)
{
    private const long MostAllocated = 256 << 20;

    /// <summary>It is the processor's time, since a busy machine can hold up any input.</summary>
    private static readonly TimeSpan Hang = TimeSpan.FromSeconds(20);

    private readonly Coverage _coverage = new();
    private readonly List<byte[]> _corpus = [];
    private readonly HashSet<string> _findings = [];
    private byte[] _input = [];
    private long _executions;
    private (long Executions, TimeSpan Time) _progress;

    /// <summary>Gives how many different findings there were.</summary>
    public int Run(TimeSpan duration)
    {
        using var watchdog = new Timer(_ => ExitOnHang(), null, TimeSpan.Zero, TimeSpan.FromSeconds(1));
        foreach (var seed in target.Seeds())
        {
            Execute(seed);
            _corpus.Add(seed);
        }

        _corpus.AddRange(Saved("findings").Concat(Saved("corpus")).Where(Execute));
        var mutator = new Mutator(_corpus, new Random());
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration;)
        {
            if (Execute(mutator.Next()))
            {
                _corpus.Add(_input);
                Save("corpus");
            }
        }

        Console.WriteLine($"{target.Name}: {_executions} executions, {_coverage.Branches} branches, {_findings.Count} findings");
        return _findings.Count;
    }

    private bool Execute(byte[] input)
    {
        (_input, _executions) = (input, _executions + 1);
        Coverage.Reset();
        try
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            target.Run(input);
            Oracle.Require(GC.GetAllocatedBytesForCurrentThread() - before < MostAllocated, "a small input takes little memory");
            return _coverage.Add();
        }
        catch (Exception exception)
        {
            var frames = exception.ToString().Split('\n').Where(line => line.Contains(" at Vista.", StringComparison.Ordinal));
            if (_findings.Add(string.Concat(frames.Take(3))))
            {
                Console.WriteLine($"{Save("findings")}: {exception}");
            }

            return false;
        }
    }

    private void ExitOnHang()
    {
        var now = Environment.CpuUsage.TotalTime;
        if (_progress.Executions != _executions || _executions == 0)
        {
            _progress = (_executions, now);
        }
        else if (now - _progress.Time > Hang)
        {
            Console.WriteLine($"{Save("findings")}: hangs");
            Environment.Exit(1);
        }
    }

    private string FolderOf(string kind) => Directory.CreateDirectory(Path.Combine(folder, kind, target.Name)).FullName;

    private IEnumerable<byte[]> Saved(string kind) => Directory.GetFiles(FolderOf(kind)).Select(File.ReadAllBytes);

    private string Save(string kind)
    {
        var path = Path.Combine(FolderOf(kind), Convert.ToHexStringLower(XxHash32.Hash(_input)));
        File.WriteAllBytes(path, _input);
        return path;
    }
}
