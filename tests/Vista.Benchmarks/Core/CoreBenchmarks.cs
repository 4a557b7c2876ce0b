using BenchmarkDotNet.Attributes;

namespace Vista.Benchmarks.Core;

/// <summary>Each call takes the next of many different texts.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class CoreBenchmarks
{
    private readonly VistaAnalyzer _analyzer = VistaAnalyzer.Default;
    private readonly string[] _prompts = Corpus.Prompts;
    private readonly string[] _summaries = Corpus.Summaries;
    private readonly string[] _passages = Retrieval.Prompts, _answers = Retrieval.Answers;
    private readonly string[] _books = Corpus.Texts(8, words: 100_000);
    private readonly string[] _bookSummaries;
    private int _turn;

    public CoreBenchmarks() => _bookSummaries = [.. _books.Select((book, i) => Corpus.Summarize(book, _books[^(i + 1)], words: 1_000))];

    [Benchmark]
    public RelevanceMap Score1000Words() => _analyzer.Score(_prompts[Next(_prompts)]);

    [Benchmark]
    public RelevanceMap Score100000Words() => _analyzer.Score(_books[Next(_books)]);

    /// <summary>Stripping as the gateway does it, which counts only the tokens around each deletion.</summary>
    [Benchmark]
    public object Strip1000Words() => _analyzer.Stripper.Strip([new(MessageRole.User, _prompts[Next(_prompts)])], StripLevel.Balanced);

    [Benchmark]
    public GapReport Check1000By100Words() => _analyzer.CheckSummary(_prompts[Next(_prompts)], _summaries[_turn]);

    /// <summary>The answer to a question, against ten passages.</summary>
    [Benchmark]
    public GapReport Answer1000By100Words() => _analyzer.GapChecker.Check(_passages[Next(_passages)], _answers[_turn], given: "");

    [Benchmark]
    public GapReport Check100000By1000Words() => _analyzer.CheckSummary(_books[Next(_books)], _bookSummaries[_turn]);

    private int Next(string[] texts) => _turn = (_turn + 1) % texts.Length;
}
