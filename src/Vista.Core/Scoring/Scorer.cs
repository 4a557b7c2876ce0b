using System.Buffers;
using Vista.Ranking;
using Vista.Text;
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

    public RelevanceMap Score(string text)
    {
        var words = Tokenizer.Split(text);
        return Score(text, _skipStopwords ? WithoutStopwords(text, words) : words);
    }

    /// <summary>Scores only <paramref name="words"/>, as if they were the whole text. The map keeps the array.</summary>
    public RelevanceMap Score(string text, TextSpan[] words)
    {
        var runCount = (words.Length / RunLength) + 1;
        var sums = ArrayPool<double>.Shared.Rent(runCount * table.Stride);
        var forms = ArrayPool<float>.Shared.Rent(TextSum.FloatsPerDimension * table.Stride);
        var job = new Job(text, words, new WordLookup[words.Length], new ScoreColumns(words.Length), sums, forms);
        var highest = runCount == 1 ? ScoreOneRun(job) : ScoreInParallel(job, runCount);
        ArrayPool<double>.Shared.Return(sums);
        ArrayPool<float>.Shared.Return(forms);
        return new RelevanceMap(this, text, words, job.Lookups, job.Columns, highest);
    }

    /// <summary>Writes a word's vector, of <see cref="VectorTable.Stride"/> values.</summary>
    public WordLookup Embed(ReadOnlySpan<char> word, Span<float> vector)
    {
        var lookup = WordLookup.Word;
        using var vectors = new WordVectors(_finder, word, [new(0, word.Length)], new Span<WordLookup>(ref lookup));
        vectors[0].CopyTo(vector);
        return lookup;
    }

    private static TextSpan[] WithoutStopwords(string text, TextSpan[] words) => Array.FindAll(words, word => !Stopwords.Contains(text.Slice(word)));

    private float ScoreOneRun(in Job job)
    {
        using var vectors = LookUpAndSum(job, run: 0);
        return Measure(job, run: 0, vectors, Total(job, runCount: 1));
    }

    private float ScoreInParallel(Job job, int runCount)
    {
        var vectors = new WordVectors[runCount];
        var highest = new float[runCount];
        var everyCore = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, runCount, everyCore, run => vectors[run] = LookUpAndSum(job, run));
        var sum = Total(job, runCount);
        Parallel.For(0, runCount, everyCore, run =>
        {
            highest[run] = Measure(job, run, vectors[run], sum);
            vectors[run].Dispose();
        });
        return highest.Max();
    }

    private WordVectors LookUpAndSum(in Job job, int run)
    {
        var start = run * RunLength;
        var count = Math.Min(RunLength, job.Words.Length - start);
        var vectors = new WordVectors(_finder, job.Text, job.Words.AsSpan(start, count), job.Lookups.AsSpan(start, count));
        var sum = job.Sums.AsSpan(run * table.Stride, table.Stride);
        sum.Clear();
        Kernel.Sum(vectors, sum);
        return vectors;
    }

    private TextSum Total(in Job job, int runCount)
    {
        for (var i = table.Stride; i < runCount * table.Stride; i++)
        {
            job.Sums[i % table.Stride] += job.Sums[i];
        }

        return new TextSum(job.Sums.AsMemory(0, table.Stride), _opposingWeight, job.Forms);
    }

    private float Measure(in Job job, int run, in WordVectors vectors, in TextSum sum)
    {
        var rest = (run * RunLength)..;
        var columns = job.Columns;
        Kernel.Project(vectors, sum, columns.Angular[rest], columns.Magnitude[rest], columns.Dimensional[rest]);
        return Deviations.Compute(vectors, sum, columns.Angular[rest], columns.Magnitude[rest], columns.Dimensional[rest], columns.Scores[rest]);
    }

    private readonly record struct Job(string Text, TextSpan[] Words, WordLookup[] Lookups, ScoreColumns Columns, double[] Sums, float[] Forms);
}
