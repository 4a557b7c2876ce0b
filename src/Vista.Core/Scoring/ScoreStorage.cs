namespace Vista.Scoring;

/// <summary>The arrays behind a <see cref="RelevanceMap"/>, for as many words as <paramref name="words"/> holds.</summary>
internal sealed class ScoreStorage(TextSpan[] words)
{
    private const int SpareWords = 4096;

    [ThreadStatic]
    private static ScoreStorage? _spare;

    /// <summary>Gets the storage that this thread uses again and again, of 100 KB.</summary>
    public static ScoreStorage Spare => _spare ??= new(new TextSpan[SpareWords]);

    public TextSpan[] Words { get; } = words;

    public WordLookup[] Lookups { get; } = GC.AllocateUninitializedArray<WordLookup>(words.Length);

    public float[] Values { get; } = GC.AllocateUninitializedArray<float>(ScoreColumns.Width * words.Length);
}
