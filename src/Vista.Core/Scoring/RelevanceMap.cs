using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Vista.Ranking;
using Vista.Scoring;

namespace Vista;

/// <summary>The words of a text, in order, each with its scores. Immutable.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "Relevance map is the paper's name for it.")]
public sealed class RelevanceMap : IReadOnlyList<WordScore>
{
    private readonly TextSpan[] _words;
    private readonly WordLookup[] _lookups;
    private readonly ScoreColumns _columns;
    private Means? _means;

    /// <summary>For each word of a joined map, the map that scored it and its place there.</summary>
    private (RelevanceMap Map, int Row)[]? _origins;

    internal RelevanceMap(Scorer scorer, string text, ScoreStorage storage, int count, float highestScore)
    {
        (Scorer, Text, Count, HighestScore) = (scorer, text, count, highestScore);
        (_words, _lookups, _columns) = (storage.Words, storage.Lookups, new ScoreColumns(storage.Values, count));
    }

    /// <summary>Gets the text that was scored.</summary>
    public string Text { get; }

    /// <summary>Gets the number of words.</summary>
    public int Count { get; }

    /// <summary>Gets the reasons to doubt these scores, a sentence each. They quote nothing of the text.</summary>
    public IReadOnlyList<string> Warnings { get => field ??= ScoringWarnings.For(this); private init; }

    internal Scorer Scorer { get; }

    internal ReadOnlySpan<TextSpan> Words => _words.AsSpan(0, Count);

    internal ReadOnlySpan<WordLookup> Lookups => _lookups.AsSpan(0, Count);

    internal ReadOnlySpan<float> Angular => _columns.Angular;

    internal ReadOnlySpan<float> Magnitude => _columns.Magnitude;

    internal ReadOnlySpan<float> Dimensional => _columns.Dimensional;

    internal ReadOnlySpan<float> Scores => _columns.Scores;

    internal float HighestScore { get; }

    /// <summary>Gets a word and its scores.</summary>
    /// <param name="index">The word's place in the text, from 0.</param>
    public WordScore this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
            return _origins?[index] is var (map, row) ? new WordScore(map, row, index) : new WordScore(this, index, index);
        }
    }

    /// <inheritdoc/>
    public IEnumerator<WordScore> GetEnumerator()
    {
        for (var index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Joins maps of some words of a text, each with those words' indexes. The words of none score zero.</summary>
    internal static RelevanceMap Join(Scorer scorer, string text, TextSpan[] words, (RelevanceMap Map, int[] Indexes)[] parts)
    {
        var storage = new ScoreStorage(words);
        Array.Clear(storage.Values);
        Array.Fill(storage.Lookups, WordLookup.None);
        var unscored = new RelevanceMap(scorer, text, storage, words.Length, highestScore: 0);
        var origins = Enumerable.Range(0, words.Length).Select(index => (unscored, index)).ToArray();
        foreach (var (map, indexes) in parts)
        {
            for (var row = 0; row < indexes.Length; row++)
            {
                origins[indexes[row]] = (map, row);
            }
        }

        return new RelevanceMap(scorer, text, storage, words.Length, highestScore: 0)
        {
            _origins = origins,
            Warnings = [.. parts.SelectMany(part => part.Map.Warnings).Distinct()],
        };
    }

    /// <summary>Gives a word's three scores, each over its mean in the text, and its position from 0 to 100.</summary>
    internal GamFeatures Features(int index)
    {
        var means = _means ??= new Means(MeanOf(Angular), MeanOf(Magnitude), MeanOf(Dimensional));
        return new GamFeatures(
            Over(Angular[index], means.Angular),
            Over(Magnitude[index], means.Magnitude),
            Over(Dimensional[index], means.Dimensional),
            Count > 1 ? 100f * index / (Count - 1) : 0);
    }

    private static float Over(float value, double mean) => mean > 0 ? (float)(value / mean) : 0;

    private static double MeanOf(ReadOnlySpan<float> values)
    {
        var sum = 0.0;
        foreach (var value in values)
        {
            sum += value;
        }

        return sum / values.Length;
    }

    private sealed record Means(double Angular, double Magnitude, double Dimensional);
}
