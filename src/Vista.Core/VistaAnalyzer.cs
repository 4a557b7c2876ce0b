using System.Diagnostics.CodeAnalysis;
using Vista.Compression;
using Vista.Gaps;
using Vista.Judging;
using Vista.Ranking;
using Vista.Scoring;
using Vista.Stripping;
using Vista.Vectors;

namespace Vista;

/// <summary>Scores and strips texts, and checks summaries, under one set of options. Safe for any number of threads.</summary>
/// <example><c>var words = VistaAnalyzer.Default.Score("Do not ship the blue sofa");</c></example>
public sealed class VistaAnalyzer
{
    /// <summary>Creates an analyzer. This is cheap once its vectors have been opened, since a table is opened only once.</summary>
    /// <param name="options">The options. They are copied, so later changes have no effect.</param>
    /// <exception cref="VistaException">A setting is out of range, or names a file that cannot be used.</exception>
    public VistaAnalyzer(VistaOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        Options = options.Clone();
        Options.Validate();
        Vectors = string.IsNullOrEmpty(Options.Vectors) ? VectorTable.BuiltIn : VectorTable.Open(Options.Vectors);
        Scorer = new Scorer(Vectors, Options.Scoring, string.IsNullOrEmpty(Options.Gam) ? null : GamModel.Open(Options.Gam));
        if (Options.Strip != StripLevel.Off)
        {
            // Loading the token counter takes a moment that the first call should not have to wait for.
            _ = Task.Run(Stripper.WarmUp);
        }

        if (Options.Compress != CompressLevel.Off)
        {
            _ = Task.Run(Compressor.WarmUp);
        }
    }

    /// <summary>Gets an analyzer with the built-in vectors and the default options.</summary>
    public static VistaAnalyzer Default => field ??= new(new VistaOptions());

    internal VistaOptions Options { get; }

    /// <summary>Gets all of its settings that edits depend on, besides the levels. A host may make a new analyzer for each call.</summary>
    internal string EditSettings => field ??= string.Join(
        '\n',
        Vectors.Id,
        Options.Stripping.Revision,
        string.Join(' ', Options.Stripping.Keep),
        string.Join(' ', Options.Stripping.Drop),
        Options.Compression.Revision,
        Options.Compression.SystemPassages);

    internal VectorTable Vectors { get; }

    internal GamModel Gam => Scorer.Gam;

    internal Scorer Scorer { get; }

    internal Stripper Stripper => field ??= new(Vectors, Options.Stripping);

    internal GapChecker GapChecker => field ??= new(Vectors, Options.Gaps);

    /// <summary>Scores each word of a text.</summary>
    /// <param name="text">Any text.</param>
    /// <returns>The words in order. No score is negative, infinite or NaN.</returns>
    public RelevanceMap Score(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Scorer.Score(text);
    }

    /// <summary>Scores texts in parallel, each by itself.</summary>
    /// <param name="texts">The texts.</param>
    /// <returns>What <see cref="Score"/> gives for each, in order.</returns>
    public IReadOnlyList<RelevanceMap> ScoreAll(IReadOnlyList<string> texts)
    {
        ArgumentNullException.ThrowIfNull(texts);
        var maps = new RelevanceMap[texts.Count];
        Parallel.For(0, maps.Length, i => maps[i] = Score(texts[i]));
        return maps;
    }

    /// <summary>Deletes the stopwords that a text can do without.</summary>
    /// <param name="text">Any text, taken as one user message.</param>
    /// <param name="level">Which words may go.</param>
    /// <returns>The shorter text, what was deleted, and why other words stayed.</returns>
    public StripResult Strip(string text, StripLevel level)
    {
        ArgumentNullException.ThrowIfNull(text);
        Setting.Defined(level, nameof(level));
        return Stripper.Strip(text, level);
    }

    /// <summary>Keeps the sentences of a prompt's passages that its question needs most.</summary>
    /// <param name="text">A whole prompt, or bare material when there is a <paramref name="question"/>.</param>
    /// <param name="question">The question, or null to find it in the text.</param>
    /// <param name="ratio">The share of the passages' tokens, their labels included, that may stay: from 0.05 to 0.95.</param>
    /// <returns>The shorter text and what was cut, or the same text and the reason.</returns>
    /// <exception cref="VistaException">The ratio is out of range.</exception>
    [SuppressMessage("Performance", "CA1822", Justification = "A later revision is chosen by the analyzer's options.")]
    public CompressResult Compress(string text, string? question = null, double ratio = CompressLevel.DefaultRatio)
    {
        ArgumentNullException.ThrowIfNull(text);
        return TextCompressor.Compress(text, question, new Budget(CompressLevel.ToRatio(ratio).Ratio));
    }

    /// <summary>Does what <see cref="Compress"/> does, down to a number of tokens.</summary>
    /// <param name="text">A whole prompt, or bare material when there is a <paramref name="question"/>.</param>
    /// <param name="maxTokens">The most o200k tokens for the whole text. What is never cut, and the best sentence, stay even so.</param>
    /// <param name="question">The question, or null to find it in the text.</param>
    /// <returns>The shorter text and what was cut, or the same text and the reason.</returns>
    /// <exception cref="VistaException">The number is less than 1.</exception>
    [SuppressMessage("Performance", "CA1822", Justification = "A later revision is chosen by the analyzer's options.")]
    public CompressResult CompressToFit(string text, int maxTokens, string? question = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        Setting.InRange(maxTokens, 1, int.MaxValue, nameof(maxTokens));
        return TextCompressor.Compress(text, question, new Budget(null, maxTokens));
    }

    /// <summary>Says what a summary missed or made up.</summary>
    /// <param name="source">The text that was summarised, without the instruction to do so.</param>
    /// <param name="summary">The summary.</param>
    /// <returns>The verdict and the findings behind it.</returns>
    public GapReport CheckSummary(string source, string summary)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(summary);
        return GapChecker.Check(source, summary);
    }

    /// <summary>Says what an answer to a question made up. It is judged on support alone, so the verdict is never gaps.</summary>
    /// <param name="source">The passages that the answer should rest on.</param>
    /// <param name="question">The question. The answer may repeat what it says.</param>
    /// <param name="answer">The answer.</param>
    /// <returns>The verdict and the findings behind it.</returns>
    public GapReport CheckAnswer(string source, string question, string answer)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(question);
        ArgumentNullException.ThrowIfNull(answer);
        return GapChecker.Check(source, answer, question);
    }

    /// <summary>Has the judge of <see cref="VistaOptions.Judge"/> decide the riskiest claims of a report.</summary>
    /// <param name="report">What this analyzer's <see cref="CheckSummary"/> or <see cref="CheckAnswer"/> gave for the same texts.</param>
    /// <param name="source">The source.</param>
    /// <param name="question">The question, or null for a summary.</param>
    /// <param name="answer">The summary or the answer.</param>
    /// <param name="cancellationToken">Ends the wait.</param>
    /// <returns>The report as the judge leaves it. A judge that fails throws nothing: see <see cref="GapReport.Judge"/>.</returns>
    public async Task<GapReport> JudgeAsync(
        GapReport report, string source, string? question, string answer, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(report);
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(answer);
        if (new Case(report, source, answer, question).Select(Options.Judge) is { } asked)
        {
            (report, _) = await Judge.AskAsync(asked, this, turns: null, TimeProvider.System, cancellationToken).ConfigureAwait(false);
            cancellationToken.ThrowIfCancellationRequested();
        }

        return report;
    }
}
