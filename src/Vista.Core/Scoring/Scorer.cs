using System.Buffers;
using Vista.Ranking;
using Vista.Vectors;

namespace Vista.Scoring;

/// <summary>Scores each word of a text by what changes when its vector leaves the text's sum. Safe for any number of threads.</summary>
internal sealed class Scorer(VectorTable table, ScoringOptions options, GamModel? gam = null)
{
    // Longer texts are scored in parallel, in runs of this many words. The runs do not depend on the machine, so neither do the sums.
    private const int RunLength = 16_384;

    private readonly WordFinder _finder = new(table, options);
    private readonly bool _skipStopwords = options.SkipStopwords;
    private readonly float _opposingWeight = (float)options.OpposingWeight;

    public VectorTable Table => table;

    public GamModel Gam => gam ?? GamModel.BuiltIn;

    public Kernel Kernel { get; init; } = Kernel.Widest;

    public RelevanceMap Score(string text) => Score(text, WordsOf(new Document(text)));

    /// <summary>Scores some words of a text, as if they were the whole of it.</summary>
    public RelevanceMap Score(string text, TextSpan[] words) => Score(text, new ScoreStorage(words), words.Length);

    /// <summary>Gives the words that a map of the document lists.</summary>
    public TextSpan[] WordsOf(Document document) =>
        _skipStopwords ? Array.FindAll(document.Spans, word => !document.Language.IsStopword(document.Text.Slice(word))) : document.Spans;

    /// <summary>
    /// Gives those that start in a stretch, and how many come before them. The caller may change the buffer, which holds only until this
    /// thread next scores briefly.
    /// </summary>
    public (ArraySegment<TextSpan> Words, int Before) WordsBriefly(Document document, TextSpan stretch)
    {
        if (_skipStopwords)
        {
            var all = WordsOf(document);
            var skipped = SortedSpans.CountUpTo<TextSpan>(all, stretch.Start - 1, static word => word, ofEnds: false);
            return (new ArraySegment<TextSpan>(all)[skipped..SortedSpans.RangeOf(all, stretch).End], skipped);
        }

        var edges = document.Edges;
        var before = edges.CountBefore(stretch.Start);
        var count = edges.CountBefore(stretch.End) - before;
        var buffer = count <= ScoreStorage.Spare.Words.Length ? ScoreStorage.Spare.Words : GC.AllocateUninitializedArray<TextSpan>(count);
        edges.List(edges.AroundWordsStartingIn(stretch), buffer);
        return (new ArraySegment<TextSpan>(buffer, 0, count), before);
    }

    /// <summary>Scores some words in a map that holds as briefly, and so costs the garbage collector nothing.</summary>
    public RelevanceMap ScoreBriefly(string text, ArraySegment<TextSpan> words)
    {
        var spare = ScoreStorage.Spare;
        var storage = words.AsSpan().TryCopyTo(spare.Words) ? spare : new(words.Count == words.Array!.Length ? words.Array : [.. words]);
        return Score(text, storage, words.Count);
    }

    /// <summary>Writes a word's vector, of <see cref="VectorTable.Stride"/> values.</summary>
    public WordLookup Embed(ReadOnlySpan<char> word, Span<float> vector) => _finder.Embed(word, vector);

    private RelevanceMap Score(string text, ScoreStorage storage, int count)
    {
        var runCount = (count / RunLength) + 1;
        var sums = ArrayPool<double>.Shared.Rent(runCount * table.Stride);
        var forms = ArrayPool<float>.Shared.Rent(TextSum.FloatsPerDimension * table.Stride);
        var job = new Job(text, storage, count, sums, forms);
        var highest = runCount == 1 ? ScoreOneRun(job) : ScoreInParallel(job, runCount);
        ArrayPool<double>.Shared.Return(sums);
        ArrayPool<float>.Shared.Return(forms);
        return new RelevanceMap(this, text, storage, count, highest);
    }

    private float ScoreOneRun(in Job job)
    {
        using var words = LookUp(job, run: 0);
        Sum(job, run: 0, words);
        return Measure(job, run: 0, words, Total(job, runCount: 1));
    }

    // Each pass looks its run up afresh, so that the working memory does not grow with the text.
    private float ScoreInParallel(Job job, int runCount)
    {
        var everyCore = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, runCount, everyCore, run =>
        {
            using var words = LookUp(job, run);
            Sum(job, run, words);
        });

        var (sum, highest) = (Total(job, runCount), new float[runCount]);
        Parallel.For(0, runCount, everyCore, run =>
        {
            using var words = LookUp(job, run);
            highest[run] = Measure(job, run, words, sum);
        });
        return highest.Max();
    }

    private WordVectors LookUp(in Job job, int run)
    {
        var start = run * RunLength;
        var count = Math.Min(RunLength, job.Count - start);
        return new WordVectors(_finder, job.Text, job.Storage.Words.AsSpan(start, count), job.Storage.Lookups.AsSpan(start, count));
    }

    private void Sum(in Job job, int run, in WordVectors words)
    {
        var sum = job.Sums.AsSpan(run * table.Stride, table.Stride);
        sum.Clear();
        for (var first = 0; first < words.Counts.Length; first += WordVectors.BlockLength)
        {
            var vectors = words.ReadBlock(first);
            Kernel.Add(vectors, words.Counts.Slice(first, vectors.Length / sum.Length), sum);
        }
    }

    private TextSum Total(in Job job, int runCount)
    {
        for (var i = table.Stride; i < runCount * table.Stride; i++)
        {
            job.Sums[i % table.Stride] += job.Sums[i];
        }

        return new TextSum(job.Sums.AsMemory(0, table.Stride), _opposingWeight, job.Forms);
    }

    private float Measure(in Job job, int run, in WordVectors words, in TextSum sum)
    {
        var height = ((words.Counts.Length / WordVectors.BlockLength) + 1) * WordVectors.BlockLength;
        var values = ArrayPool<float>.Shared.Rent(ScoreColumns.Width * height);
        values.AsSpan(0, ScoreColumns.Width * height).Clear();

        var (entries, highest) = (new ScoreColumns(values, height), 0f);
        for (var first = 0; first < words.Counts.Length; first += WordVectors.BlockLength)
        {
            var vectors = words.ReadBlock(first);
            var block = entries.From(first);
            Kernel.Project(vectors, sum, block.Angular, block.Magnitude, block.Dimensional);
            highest = Math.Max(highest, Deviations.Compute(vectors, sum, block));
        }

        new ScoreColumns(job.Storage.Values, job.Count, start: run * RunLength).Fill(entries, words.EntryOfWord);
        ArrayPool<float>.Shared.Return(values);
        return highest;
    }

    private readonly record struct Job(string Text, ScoreStorage Storage, int Count, double[] Sums, float[] Forms);
}
