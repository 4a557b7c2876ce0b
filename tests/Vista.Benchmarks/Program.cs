using System.CommandLine;
using Vista.Benchmarks;
using Vista.Benchmarks.Core;
using Vista.Benchmarks.Gateway;
using Vista.Benchmarks.Servers;

var corpus = new Option<DirectoryInfo>("--corpus")
{
    Description = "A folder of English text: .jsonl files of {\"text\"} lines, or .md and .txt files. The default is the manual.",
    Recursive = true,
};
var seconds = new Option<int>("--seconds") { Description = "How long each measurement runs.", DefaultValueFactory = _ => 5 };
var rounds = new Option<int>("--rounds") { Description = "How many measurements a figure is the median of.", DefaultValueFactory = _ => 3 };
var warmUp = new Option<int>("--warm-up") { Description = "The seconds of load before a server is warm.", DefaultValueFactory = _ => 25 };
var rows = new Option<string[]>("--rows")
{
    Description = "The rows to measure.",
    AllowMultipleArgumentsPerToken = true,
    DefaultValueFactory = _ => [.. Load.All.Select(load => load.Name)],
}.AcceptOnlyFromAmong([.. Load.All.Select(load => load.Name)]);
var minutes = new Option<double>("--minutes") { Description = "How long the load lasts.", DefaultValueFactory = _ => 10 };
var address = new Argument<string>("address");

var root = new RootCommand(
    "Measures Vista's speed and memory. VISTA names the gateway to run, and PYTHON a Python that has NumPy.") { corpus };
Add(new("core", "Scoring, stripping and gap checks, beside NumPy."), _ => CoreRun.RunAsync());
Add(new("compress", "Compression of 10,000 to a million words, token counting included."), _ => CompressionRun.RunAsync());
Add(new("gateway", "Throughput and latency beside a bare YARP forwarder, with wrk.") { rows, seconds, rounds, warmUp }, input =>
    new Throughput(input.GetValue(seconds), input.GetValue(rounds), input.GetValue(warmUp))
        .RunAsync(input.GetRequiredValue(rows).Select(name => Load.All.Single(load => load.Name == name))));
Add(new("streams", "The delay of a streamed chunk, and the memory of 2,000 open streams."), _ => Streams.RunAsync());
Add(new("large", "Fifty 30 MB requests at once under a 1 GB heap limit."), _ => LargeRequests.RunAsync());
Add(new("soak", "Mixed load with edits, checks, a failing judge, SQLite, disconnects and upstream faults.") { minutes }, input =>
    Soak.RunAsync(TimeSpan.FromMinutes(input.GetValue(minutes))));
Add(new("startup", "The time to score a sentence, and to be ready to serve."), _ => Startup.RunAsync());
Add(new("store", "The list, searches and totals with 100,000 exchanges in SQLite."), _ => StoreQueries.RunAsync());
Add(new("upstream") { Hidden = true }, _ => Upstream.RunAsync());
Add(new("forwarder") { Hidden = true, Arguments = { address } }, input => BareForwarder.RunAsync(input.GetRequiredValue(address)));

// The default handler says nothing of a cancellation, so a call that timed out would end a run in silence.
return await root.Parse(args).InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });

void Add(Command command, Func<ParseResult, Task> run)
{
    command.SetAction(input =>
    {
        Corpus.Folder = input.GetValue(corpus)?.FullName ?? Corpus.Folder;
        return run(input);
    });
    root.Add(command);
}
